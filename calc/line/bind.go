package line

import (
	"fmt"
	"slices"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/fastener"
	"github.com/snug/snug/calc/flange"
	"github.com/snug/snug/calc/unit"
)

// bind puts each item into its slot of the line.
func (p *parser) bind() {
	if p.kind == chartKind {
		p.bindChart()
	}
	var from, to, rest []*item
	for i := range p.items {
		switch it := &p.items[i]; {
		case it.converted:
			to = append(to, it)
		case it.slot.isFriction():
			from = append(from, it)
		default:
			rest = append(rest, it)
		}
	}
	r := &p.line.Bolt
	r.Friction, r.ConvertTo = p.friction(from), p.friction(to)
	rest = p.merge(rest)
	for _, it := range rest {
		store(&p.line, it)
	}
	// A series that the pitch already shows adds nothing.
	if r.Thread.Pitch != 0 && slices.Contains(r.Thread.InSeries(r.Series), r.Thread) {
		r.Series = ""
	}
	for _, it := range rest {
		if it.thousands != 0 && it.slot.amount != nil {
			p.chooseReading(it)
		}
	}
}

func store(l *Line, it *item) {
	switch s := it.slot; {
	case s.name == sizeSlot:
		l.Bolt.Thread = it.thread
	case s.name == gradeSlot:
		l.Bolt.Grade = gradeOf(it.word)
	case s.name == pumpSlot:
		l.Bolt.Tool.Pump = append(l.Bolt.Tool.Pump, it.point)
	case s.name == stepsSlot:
		l.Pattern.Steps = it.steps
	case s.amount != nil:
		*s.amount(l) = it.amount
	case s.word != nil:
		*s.word(l) = it.word
	case s.flag != nil:
		*s.flag(l) = true
	}
}

// merge leaves one item for each slot, and refuses those that contradict.
func (p *parser) merge(items []*item) []*item {
	var kept []*item
	for _, it := range items {
		i := slices.IndexFunc(kept, func(k *item) bool { return rivals(k, it) })
		if i < 0 {
			kept = append(kept, it)
		} else if kept[i].slot != it.slot || !combine(kept[i], it) {
			p.contradict(kept[i], it)
		}
	}
	return kept
}

// rivals reports whether two items want the same place.
func rivals(a, b *item) bool {
	statesPreload := func(s *slot) bool {
		return s.field == calc.FieldTarget && s.name != torqueSlot && s.name != "root area" && s.name != "stress area"
	}
	switch a.slot.name {
	case pumpSlot, looseSlot, pitchSlot, tpiSlot:
		return false
	default:
		return a.slot == b.slot || statesPreload(a.slot) && statesPreload(b.slot)
	}
}

// combine folds a second item of a slot into the first, if both can hold.
func combine(first, second *item) bool {
	switch first.slot.name {
	case gradeSlot:
		both := narrow(first.word, second.word)
		if both != "" {
			first.word = both
		}
		return both != ""
	case lubricantSlot:
		// The word that says more wins: "moly" over "anti-seize" over "lubricated".
		for _, pair := range [][2]string{{first.word, second.word}, {second.word, first.word}} {
			vague, exact := pair[0], pair[1]
			if (vague == someLubricant || vague == somePaste) && exact != string(fastener.Dry) && exact != someLubricant ||
				vague == string(fastener.AntiSeize) && slices.Contains([]fastener.Lubricant{fastener.Moly, fastener.Copper, fastener.Nickel}, fastener.Lubricant(exact)) {
				first.word = exact
				return true
			}
		}
	case finishSlot:
		if first.word == string(fastener.Plain) && second.word == string(fastener.BlackOxide) {
			first.word = second.word
		}
	case sizeSlot:
		return first.thread == second.thread
	case torqueSlot:
		return first.amount == second.amount || sameTorque(first.amount, second.amount)
	default:
	}
	return first.word == second.word && first.amount == second.amount
}

// friction gathers the items about one surface.
func (p *parser) friction(items []*item) calc.Friction {
	var scratch Line
	var both unit.Amount
	for _, it := range p.merge(items) {
		switch {
		case it.slot.name == muSlot:
			both = it.amount
		case it.word == someLubricant:
			it.word = string(fastener.Oiled)
		case it.word == somePaste:
			it.word = string(fastener.AntiSeize)
		}
		store(&scratch, it)
	}
	f := scratch.Bolt.Friction
	if both.Unit != "" && f.ThreadMu.IsSet() && f.HeadMu.IsSet() {
		p.fail(items[0].span, calc.FieldThreadMu, "There are three friction coefficients. Give one for both, or one each for thread and head.")
	}
	for _, mu := range []*unit.Given[unit.Friction]{&f.ThreadMu, &f.HeadMu} {
		if !mu.IsSet() {
			*mu = unit.Given[unit.Friction](both)
		}
	}
	return f
}

// chooseReading settles a number such as "1.100" by the reading that suits the
// bolt, and says so. If neither does, it asks.
func (p *parser) chooseReading(it *item) {
	decimal, thousands := it.amount, unit.Amount{Number: it.thousands, Unit: it.amount.Unit}
	low, high := p.plausible(it)
	suits := func(a unit.Amount) bool { return a.Base() >= low && a.Base() <= high }
	typed := p.source(it.span)
	switch {
	case high < 0:
	case suits(decimal):
		p.note("Read “%s” as %s, which suits this bolt.", typed, unit.Format{}.Exact(decimal))
	case suits(thousands):
		*it.slot.amount(&p.line) = thousands
		p.note("Read “%s” as %s, which suits this bolt.", typed, unit.Format{}.Exact(thousands))
	default:
		var fixes []Fix
		for _, a := range []unit.Amount{thousands, decimal} {
			*it.slot.amount(&p.line) = a
			fixes = append(fixes, p.replaced(it.span, it.slot.write(&p.line)))
		}
		*it.slot.amount(&p.line) = unit.Amount{}
		p.fail(it.span, it.slot.field, fmt.Sprintf("“%s” has two readings. Write “%s” or “%s”.", typed, thousands, decimal), fixes...)
	}
}

// plausible returns the range, in base units, in which an item would suit the
// bolt. It spans less than a thousandfold, so that at most one reading fits.
// A negative top means that only the decimal reading makes sense.
func (p *parser) plausible(it *item) (low, high float64) {
	d := float64(p.diameter())
	preload := 250 * d * d // about 400 MPa on the stress area
	switch it.amount.Unit.Dimension() {
	case unit.OfForce:
		return preload / 30, preload * 5
	case unit.OfTorque:
		usual := 0.18 * preload * d
		if it.slot.name != torqueSlot {
			usual /= 10
		}
		return usual / 30, usual * 5
	case unit.OfStress:
		if it.slot.field == flange.FieldPressure {
			return 0.1, 90
		}
		return 4, 3000
	case unit.OfArea:
		return 60, 50000
	case unit.OfLength:
		if it.amount.Unit == unit.Millimetre && it.slot.field != calc.FieldTarget {
			return 3.5, 3400
		}
	default:
	}
	return 0, -1
}
