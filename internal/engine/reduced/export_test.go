package reduced

func (p *Problem) PutBackInBatches(cut []Node) []Node { return p.putBackInBatches(cut) }

func (p *Problem) PutBackRest(needed, rest []Node) []Node { return p.putBackRest(needed, rest) }
