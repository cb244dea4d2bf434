package suite

func forgedShapes() []forgery {
	return []forgery{
		{"format/other-version", "The format is a version that does not exist.", "planarcut-certificate/2",
			oneNode, "'format': 'planarcut-certificate/«1|2»', " + noBound + cutA},
		{"format/unknown-field", "It has a field that no checker would check.", "unknown field",
			oneNode, noBound + cutA + "«|, 'unique': true»"},
		{"format/repeated-field", "The cost is given twice, and only the last is right.", `"cost"`,
			oneNode, noBound + "«|'cost': '1', »" + cutA},
		{"format/unknown-problem", "The problem is none of the three.", "problem:",
			oneNode, "'problem': '«multicut|multiway»', 'status': 'feasible', 'lower_bound': '0', " + cutA},
		{"status/unknown", "The status is none of the three.", "status:",
			oneNode, "'problem': 'multicut', 'status': '«feasible|solved»', 'lower_bound': '0', " + cutA},
		{"status/optimal-unproved", "The cut is optimal, but the lower bound does not meet it.", "the cost is 2 and the lower bound 0",
			oneNode, "'problem': 'multicut', 'status': '«feasible|optimal»', 'lower_bound': '0', " + cutA},
		{"status/optimal-by-a-hair", "It claims optimal with a cost 10^-30 above the lower bound.", `status: "optimal", but`,
			"a=1" + hair + " b=1 s>a>b>t s~t", "'problem': 'multicut', 'status': '«feasible|optimal»', 'cut': {'nodes': ['a']}, 'cost': '1" + hair +
				"', 'lower_bound': '1', 'flow': [{'pair': 0, 'arcs': [0, 1, 2], 'value': '1'}]"},
		{"status/no-lower-bound", "The lower bound is missing.", `needs "lower_bound"`,
			oneNode, feasible + cutA + "«, 'lower_bound': '0'|»"},
		{"status/foreign-field", "A multicut claims a sparsity.", `cannot have "sparsity"`,
			oneNode, noBound + cutA + "«|, 'sparsity': '2'»"},
		{"status/infeasible-with-cost", "It says that there is no cut, and gives a cost.", `cannot have "cost"`,
			"s>t s~t", infeasible + "'witness': [{'pair': 0, 'arcs': [0]}]«|, 'cost': '0'»"},
	}
}

func forgedCuts() []forgery {
	cut := func(members, cost string) string { return noBound + "'cut': {" + members + "}, 'cost': '" + cost + "'" }
	return []forgery{
		{"cut/unknown-node", "The cut has a node that does not exist.", `cut: there is no node "A"`,
			oneNode, cut("'nodes': ['a'«|, 'A'»]", "2")},
		{"cut/unknown-arc", "The cut has the arc one past the last.", "cut: there is no arc 1",
			"s>t:2 s~t", cut("'arcs': [«0|0, 1»]", "2")},
		{"cut/negative-arc", "The cut has arc -1, which some languages read as the last.", "-1",
			"s>t:2 s~t", cut("'arcs': [«0|-1»]", "2")},
		{"cut/listed-twice", "A node is listed twice. It is free, so the cost is right.", "listed twice",
			"a=0 s>a>t s~t", cut("'nodes': ['a'«|, 'a'»]", "0")},
		{"cut/terminal", "It cuts a source, without cut_terminals.", "cannot be cut",
			"s=2 " + oneNode, cut("'nodes': ['«a|s»']", "2")},
		{"cut/terminal-of-another-pair", "It cuts a node that is the source of another pair.", "cannot be cut",
			"a,m=2 s>m>a>t s~t m~t", cut("'nodes': ['«a|m»']", "2")},
		{"cut/node-without-cost", "It cuts a node that has no cost.", "cannot be cut",
			"a=0 s>a>b>t s~t", cut("'nodes': ['«a|b»']", "0")},
		{"cut/arc-without-cost", "It cuts an arc that has no cost.", "cannot be cut",
			"s>a:0 a>t s~t", cut("'arcs': [«0|1»]", "0")},
		{"cut/last-pair", "The second pair of the same source stays connected.", "pair 1 is not separated",
			"a,b=1 s>a>t s>b>u s~t s~u", cut("'nodes': ['a'«, 'b'|»]", "«2|1»")},
		{"cut/parallel-arc", "One of two parallel arcs survives.", "is not separated",
			"s>t:1 s>t:1 s~t", cut("'arcs': [0«, 1|»]", "«2|1»")},
		{"cut/opposite-arc", "It cuts the arc from the sink, not the one to it.", "is not separated",
			"s>t>s:1 s~t", cut("'arcs': [«0|1»]", "1")},
		{"cut/free-node", "A path survives through a node of cost 0.", "is not separated",
			"b=0 s>b>t " + oneNode, cut("'nodes': ['a'«, 'b'|»]", "2")},
		{"cut/own-sink", "A source that is its own sink is not cut.", "is not separated",
			"! s,a=1 s>a>s s~s", cut("'nodes': ['«s|a»']", "1")},
		{"cut/no-demand", "A pair whose demand is 0 stays connected.", "is not separated",
			"s>t:1 s~t:0", cut("'arcs': [«0|»]", "«1|0»")},
		{"cost/too-low", "The cost leaves out the arcs.", "cost: the cut costs 5, not 2",
			oneNode + " s>t:3", cut("'nodes': ['a'], 'arcs': [2]", "«5|2»")},
		{"cost/too-high", "The cost is more than the cut's.", "cost: the cut costs 2, not 3",
			oneNode, cut("'nodes': ['a']", "«2|3»")},
		{"cost/by-a-hair", "The cost is 10^-30 too low.", "cost: the cut costs",
			oneNode, cut("'nodes': ['a']", "«2|1"+nines+"»")},
		{"cost/sum-of-doubles", "The cost is 0.1 + 0.2 in doubles.", "cost: the cut costs 3/10",
			"a=0.1 b=0.2 s>a>t s>b>t s~t", cut("'nodes': ['a', 'b']", "0.3«|0000000000000004»")},
	}
}

func forgedFlows() []forgery {
	path := func(pair, arcs, value string) string {
		return "{'pair': " + pair + ", 'arcs': [" + arcs + "], 'value': '" + value + "'}"
	}
	flow := func(bound, paths string) string {
		return feasible + cutA + ", 'lower_bound': '" + bound + "', 'flow': [" + paths + "]"
	}
	return []forgery{
		{"flow/unknown-pair", "A path belongs to a pair that does not exist.", "there is no pair 1",
			oneNode, flow("2", path("«0|1»", "0, 1", "2"))},
		{"flow/unknown-arc", "A path has an arc that does not exist.", "flow[0]: there is no arc 2",
			oneNode, flow("2", path("0", "0, «1|2»", "2"))},
		{"flow/broken", "A path skips an arc.", "does not start",
			"a=2 s>a>b>t s~t", flow("2", path("0", "0, «1, |»2", "2"))},
		{"flow/backwards", "A path follows an arc backwards.", "does not start",
			oneNode + " t>a", flow("2", path("0", "0, «1|2»", "2"))},
		{"flow/stops-short", "A path ends before its sink.", "the path ends at",
			oneNode, flow("2", path("0", "0«, 1|»", "2"))},
		{"flow/other-source", "A path starts at the source of another pair.", "does not start",
			oneNode + " u>a u~t", flow("2", path("0", "«0|2», 1", "2"))},
		{"flow/no-arcs", "A path has no arcs, though its source is not its sink.", "the path ends at",
			oneNode, flow("2", path("0", "«0, 1|»", "2"))},
		{"flow/negative", "A negative value offsets one that is too large.", "is negative",
			oneNode, flow("2", path("0", "0, 1", "«1|3»")+", "+path("0", "0, 1", "«1|-1»"))},
		{"flow/over-node", "A node carries more than its cost.", "carries 3",
			oneNode, flow("2", path("0", "0, 1", "«2|3»"))},
		{"flow/over-arc", "An arc carries more than its cost.", "carries 2",
			"a=2 s>a a>t:1 s~t", flow("«1|2»", path("0", "0, 1", "«1|2»"))},
		{"flow/over-source", "A source that can be cut carries more than its cost.", "carries 2",
			"! s=1 " + oneNode, flow("«1|2»", path("0", "0, 1", "«1|2»"))},
		{"flow/over-free-node", "A node of cost 0 carries flow.", "more than its cost of 0",
			"a=2 b=0 s>a>b>t s~t", flow("«0|2»", path("0", "0, 1, 2", "«0|2»"))},
		{"flow/over-together", "Two pairs each fit through a node, but not together.", "carries 4",
			oneNode + " u>a u~t", flow("2", path("0", "0, 1", "«1|2»")+", "+path("1", "2, 1", "«1|2»"))},
		{"flow/over-on-second-visit", "A walk passes a full node twice.", "carries 4",
			oneNode + " a>a", flow("2", path("0", "0, «|2, »1", "2"))},
		{"flow/over-by-a-hair", "A node carries 10^-30 more than its cost.", "more than its cost",
			oneNode, flow("2", path("0", "0, 1", "2«|"+hair+"»"))},
		{"flow/over-unless-doubles", "The values add up to the node's cost in doubles only.", "more than its cost",
			oneNode, flow("2", path("0", "0, 1", "4/3")+", "+path("0", "0, 1", "«2/3|0.66666666666666667»"))},
		{"lower-bound/no-flow", "The bound is true, but nothing proves it.", "more than the 0 that",
			oneNode, flow("«0|2»", "")},
		{"lower-bound/by-a-hair", "The bound is 10^-30 above the flow's value.", "more than the 1 that",
			"a=2 b=1 s>a>b>t s~t", flow("1«|"+hair+"»", path("0", "0, 1, 2", "1"))},
		{"lower-bound/rounded-to-integer", "The flow's value is rounded up to an integer, but the divisor is 1/2.", "more than the 3/2 that",
			"a=2 b=1.5 s>a>b>t s~t", flow("«1.5|2»", path("0", "0, 1, 2", "1.25"))},
		{"lower-bound/divisor-of-nodes", "The flow's value is rounded by a divisor that leaves out the arcs.", "more than the 1 that",
			"a=2 s>a a>t:1 s~t", flow("«1|2»", path("0", "0, 1", "1"))},
	}
}

func forgedLengths() []forgery {
	lengths := func(fields string) string { return noBound + cutAB + ", 'lengths': {" + fields + "}" }
	return []forgery{
		{"lengths/unknown-node", "A length is on a node that does not exist.", "lengths: there is no node",
			inSeries, lengths("'nodes': {'a': '1'«|, 'z': '0'»}")},
		{"lengths/unknown-arc", "A length is on an arc that does not exist.", "lengths: there is no arc",
			inSeries, lengths("'nodes': {'a': '1'}, 'arcs': {'«2|3»': '0'}")},
		{"lengths/negative", "A length is negative, though the path still has length 1.", "negative length",
			inSeries, lengths("'nodes': {'a': '2', 'b': '«0|-1»'}")},
		{"lengths/on-terminal", "A source has a length, without cut_terminals.", "cannot be cut, but has length",
			"s=1 " + inSeries, lengths("'nodes': {'«a|s»': '1'}")},
		{"lengths/short-path", "The second route has length 1/2.", "shorter than 1",
			twoRoutes, lengths("'nodes': {'a': '1', 'b': '«1|1/2»'}")},
		{"lengths/short-by-a-hair", "A path has length 1 - 10^-30.", "shorter than 1",
			inSeries, lengths("'nodes': {'a': '«1|0" + nines + "»'}")},
		{"lengths/short-unless-doubles", "The lengths add up to 1 in doubles only.", "shorter than 1",
			inSeries, lengths("'nodes': {'a': '2/3', 'b': '«1/3|0.3333333333333333»'}")},
	}
}

func forgedProofs() []forgery {
	const (
		split = "{'node': 'a'}, "
		with  = "{'paths': [1], 'values': ['1']}"
		sans  = "{'paths': [0, 2], 'values': ['1', '1']}"
	)
	proofOn := func(firstPath, tree string) string {
		return feasible + cutAB + ", 'lower_bound': '2', 'proof': {'paths': [{'pair': 0, 'arcs': [" + firstPath +
			"]}, {'pair': 1, 'arcs': [3, 4, 5]}, {'pair': 2, 'arcs': [6, 7, 8]}], 'tree': [" + tree + "]}"
	}
	proof := func(tree string) string { return proofOn("0, 1, 2", tree) }
	return []forgery{
		{"proof/missing-branch", "The branch that keeps the node is missing.", "a branch is missing",
			triangle, proof(split + with + "«, " + sans + "|»")},
		{"proof/no-steps", "The tree has no steps.", "a branch is missing",
			triangle, proof("«" + split + with + ", " + sans + "|»")},
		{"proof/step-left-over", "A step follows the complete tree.", "already complete",
			triangle, proof(split + with + ", " + sans + "«|, " + sans + "»")},
		{"proof/split-twice", "A node is split on again below its own split.", "proof.tree[1]: a split needs",
			triangle, proof(split + "«|" + split + with + ", »" + with + ", " + sans)},
		{"proof/split-uncuttable", "A split is on an arc that cannot be cut.", "proof.tree[2]: a split needs",
			triangle, proof(split + with + ", «|{'arc': 3}, " + sans + ", »" + sans)},
		{"proof/flow-through-cut", "A leaf sends flow through the node that is cut above it.", "more than its cost of 0",
			triangle, proof(split + "{'paths': [«1|0»], 'values': ['1']}, " + sans)},
		{"proof/over-undecided", "A leaf overloads a node that no split decides.", "carries 2",
			triangle, proof(split + with + ", {'paths': [0, «2|0»], 'values': ['1', '1']}")},
		{"proof/weak-leaf", "The last leaf counts the kept node's cost as paid.", "that proof.tree[2] proves",
			triangle, proof(split + with + ", «" + sans + "|" + with + "»")},
		{"proof/unknown-path", "A leaf uses a path that the proof does not list.", "a leaf needs",
			triangle, proof(split + "{'paths': [«1|3»], 'values': ['1']}, " + sans)},
		{"proof/value-left-over", "A leaf has more values than paths.", "a leaf needs",
			triangle, proof(split + "{'paths': [1], 'values': ['1'«|, '1'»]}, " + sans)},
		{"proof/broken-path", "A path of the proof stops before its sink.", "proof.paths[0]",
			triangle, proofOn("0, 1«, 2|»", split+with+", "+sans)},
	}
}

func forgedInequalities() []forgery {
	const (
		halved = "{'paths': [0, 1, 2], 'divisor': 2}"
		once   = "{'inequalities': [0], 'weights': ['1']}"
	)
	proof := func(inequalities, tree string) string {
		return feasible + cutAB + ", 'lower_bound': '2', 'proof': {'paths': [{'pair': 0, 'arcs': [0, 1, 2]}, {'pair': 1, 'arcs': [3, 4, 5]}, " +
			"{'pair': 2, 'arcs': [6, 7, 8]}], 'inequalities': [" + inequalities + "], 'tree': [" + tree + "]}"
	}
	with := func(fields string) string { return proof("{'paths': [0, 1, 2], "+fields+"}", once) }
	return []forgery{
		{"inequality/coefficient-rounded-down", "It holds only if coefficients are rounded down.", "carries 2",
			triangle, with("'multipliers': «[2, 2, 2]|[2, 2, 1]», 'divisor': «4|3»")},
		{"inequality/whole-side-raised", "It holds only if a right side that is whole is raised by 1.", "more than the 1 that",
			triangle, with("'divisor': «2|3»")},
		{"inequality/zero-divisor", "The divisor is 0.", "the divisor is not positive", triangle, with("'divisor': «2|0»")},
		{"inequality/negative-divisor", "An inequality that no leaf uses has a negative divisor.", "the divisor is not positive",
			triangle, proof(halved+", {'paths': [0], 'divisor': «1|-1»}", once)},
		{"inequality/negative-multiplier", "A negative multiplier offsets one that is too large.", "a multiplier of 0 or more",
			triangle, proof("{'paths': [0, 1, 2, 2], 'multipliers': [1, 1, «1, 0|2, -1»], 'divisor': 2}", once)},
		{"inequality/multiplier-missing", "There are fewer multipliers than paths.", "a multiplier of 0 or more",
			triangle, with("'multipliers': [1, 1«, 1|»], 'divisor': 2")},
		{"inequality/overflow", "It holds only if sums wrap around at 2^64.", "over the limit of 32 bits",
			triangle, proof("{'paths': [0, 1, 2, 0, 0, 0], 'multipliers': [1, 1, 1, «0, 0, 0|9223372036854775807, 9223372036854775807, 2»], 'divisor': 2}", once)},
		{"inequality/circular", "An inequality is derived from itself.", "earlier inequalities",
			triangle, proof(halved+", {'inequalities': [«0|1»], 'divisor': 1}", once)},
		{"inequality/from-a-later-one", "An inequality is derived from one that follows it.", "earlier inequalities",
			triangle, proof("{«'paths': [0, 1, 2], 'divisor': 2|'inequalities': [1], 'divisor': 1»}, "+halved, once)},
		{"inequality/unknown", "A leaf uses an inequality that the proof does not list.", "a leaf needs",
			triangle, proof(halved, "{'inequalities': [«0|1»], 'weights': ['1']}")},
		{"inequality/negative-weight", "A negative weight offsets one that is too large.", "is negative",
			triangle, proof(halved, "{'inequalities': [0, 0], 'weights': [«'1', '0'|'2', '-1'»]}")},
		{"inequality/over-with-paths", "An inequality and a path each fit, but not together.", "carries 2",
			triangle, proof(halved, "{'paths': [0], 'values': ['«0|1»'], 'inequalities': [0], 'weights': ['1']}")},
		{"inequality/cut-counted-twice", "What is cut above a leaf is paid for, and also left in the right side.", "that proof.tree[1] proves",
			triangle, proof(halved+", {'paths': [0], 'divisor': 1}", "{'node': 'a'}, {'inequalities': [«0|1»], 'weights': ['1']}, "+once)},
	}
}
