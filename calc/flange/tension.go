package flange

import (
	"slices"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/fastener"
	"github.com/snug/snug/calc/internal/formula"
	"github.com/snug/snug/calc/unit"
)

// usualCrossLoad is how much more the first half of the studs is pulled, as they lose
// load when the second is. It is that of one public calculator, and of no maker.
const usualCrossLoad unit.Number = 1.25

func (p pattern) isTensioned() bool {
	return p.bolt.Method == fastener.Tensioner || p.bolt.Tool.RamArea.IsSet() || p.HalfCover
}

func checkTensioners(p pattern, n *calc.Notes) error {
	switch {
	case p.IsRectangle():
		return n.Refuse(calc.FieldMethod, "The passes for tensioners are for a circle of studs.")
	case len(p.Steps)+len(p.bolt.Stages)+len(p.bolt.Turns) > 0 || p.Dwell || p.Tools.IsSet():
		return n.Refuse(FieldSteps,
			"Tensioners have passes of their own. Leave out the passes, the dwell and the number of tools.")
	case p.HalfCover && p.layout.Bolts%2 != 0:
		return n.Refuse(FieldCover, "Tensioners cannot stand on every second one of %d studs.", p.layout.Bolts)
	}
	return FieldCrossLoad.Blame(p.CrossLoad.Check("The cross-load factor", 1, 1.6, n.Format))
}

// tensionPasses follows Atlas Copco's procedures for a tool on every stud, and on every second one.
func tensionPasses(p pattern, bolt calc.Result, n *calc.Notes) []Pass {
	pass := func(name string, kind PassKind, share unit.Number, order []int) Pass {
		return Pass{Name: name, Kind: kind, Share: unit.Share(share), Order: order,
			Load: unit.Force(share) * bolt.Readings.AppliedLoad, Pump: unit.Pressure(share) * bolt.Readings.Pump}
	}
	all := aroundOrder(p.layout.Bolts, 1)
	if !p.HalfCover {
		return []Pass{pass("Pass 1", Tension, 1, all), pass("Check", Retension, 1, all)}
	}
	odd := slices.DeleteFunc(slices.Clone(all), func(bolt int) bool { return bolt%2 == 0 })
	even := slices.DeleteFunc(all, func(bolt int) bool { return bolt%2 == 1 })
	factor := p.CrossLoad.Or(usualCrossLoad)
	first := pass("Pass A", Tension, factor, odd)
	n.Show("Load on the first half", calc.Is("FA", first.Load), "c · Fa", "they lose load as the second half is pulled",
		calc.Is("c", factor), calc.Is("Fa", bolt.Readings.AppliedLoad))
	warnOfFirstHalf(first, bolt, n)
	if !p.CrossLoad.IsSet() {
		n.Default("usual-cross-load", FieldCrossLoad, "Pass A pulls %s times as much as pass B", factor)
		n.Caution("cross-load-is-a-guess", FieldCrossLoad, "pass A needs the tensioner maker's factor",
			"The factor of %s for pass A has one weak source. Give the one from your tensioner's maker.", factor)
	}
	return []Pass{first, pass("Pass B", Tension, 1, even), pass("Check", Retension, 1, odd)}
}

func warnOfFirstHalf(first Pass, bolt calc.Result, n *calc.Notes) {
	if share := unit.Share(first.Load / bolt.Bolt.YieldLoad()); share > formula.TensionerLimit {
		n.Danger("tensioner-overload", FieldCover, "pass A must pull more than the studs bear",
			"Pass A pulls %s of the yield load, and the limit is %s. Put a tensioner on every stud.",
			share, formula.TensionerLimit)
	}
	if first.Pump > formula.MostTensionerPressure {
		n.Caution("over-pump-rating", calc.FieldRamArea, "the pump pressure may exceed the tool's limit",
			"Pass A takes %s, and many tensioners are rated for %s. Check the tool's limit.",
			first.Pump, formula.MostTensionerPressure)
	}
}
