// Package shard splits a long run among machines.
package shard

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// Shard is one of Count equal parts of the work, numbered from 1.
type Shard struct{ Number, Count int }

// Whole is all the work.
func Whole() Shard { return Shard{1, 1} }

// Has tells whether the item at a position is in this part.
func (s Shard) Has(position int) bool { return position%s.Count == s.Number-1 }

func (s *Shard) String() string { return fmt.Sprintf("%d/%d", s.Number, s.Count) }

// Set reads "i/n".
func (s *Shard) Set(text string) error {
	before, after, _ := strings.Cut(text, "/")
	number, numberErr := strconv.Atoi(before)
	count, countErr := strconv.Atoi(after)
	if numberErr != nil || countErr != nil || number < 1 || number > count {
		return errors.New("want i/n with 1 ≤ i ≤ n")
	}
	*s = Shard{number, count}
	return nil
}
