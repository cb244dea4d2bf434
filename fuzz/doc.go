// Package fuzz makes planar digraphs, for tests and for benchmarks.
//
// [Generate] makes an instance of any size from a seed. [Instances] and the
// generators of each lemma's input draw from the same families for
// pgregory.net/rapid. Every graph is planar by construction, and has its nodes
// and arcs in shuffled order. docs/generators.md describes the families.
//
// The work is done in an internal package. The types are declared again here, so
// that what is promised names nothing internal.
package fuzz
