package line

import (
	"fmt"
	"slices"
	"strings"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/fastener"
	"github.com/snug/snug/calc/unit"
)

// settle decides the items whose meaning depends on the rest of the line.
func (p *parser) settle() {
	p.settlePattern()
	for i := range p.items {
		if it := &p.items[i]; it.slot.name == diameterSlot {
			p.makeSize(it)
		}
	}
	for i := range p.items {
		if it := &p.items[i]; it.slot.name == looseSlot {
			p.settleLoose(i)
		}
	}
	for i := range p.items {
		if it := &p.items[i]; it.slot.name == pitchSlot || it.slot.name == tpiSlot {
			p.settlePitch(it)
		}
	}
	p.settleDoubts()
	p.settleConversion()
	if p.pumping && p.find(pumpSlot) == nil && p.err == nil {
		p.err = &Error{Field: calc.FieldPump, Unfinished: true,
			Message: "A pump pressure needs the wrench maker's figure, such as “pump 2.5 Nm/bar” or “pump 250 Nm at 100 bar”."}
	}
}

func (p *parser) makeSize(it *item) {
	it.slot, it.thread = named(sizeSlot), fastener.Metric(unit.Length(it.amount.Base()), 0)
	if it.amount.Unit == unit.Inch {
		it.thread = fastener.Unified(it.amount.Number, 0)
	}
	if it.amount.Number <= 0 {
		it.slot = named(looseSlot)
		it.amount.Unit = ""
		p.fail(it.span, calc.FieldSize, fmt.Sprintf("“%s” is no size.", p.source(it.span)))
	}
}

// settleLoose decides a figure that no keyword named.
func (p *parser) settleLoose(i int) {
	it := &p.items[i]
	typed := p.source(it.span)
	if it.amount.Unit == unit.Plain && p.at(it.to-1).fraction() {
		it.amount.Unit = unit.Inch
	}
	next := p.at(it.to)
	switch u := it.amount.Unit; {
	case u == "":
	case u.Dimension() == unit.OfArea:
		p.fail(it.span, "", fmt.Sprintf("What is “%s”? For a tensioner, write “ram area %s”.", typed, typed))
	case u == unit.Plain:
		p.settleNumber(i)
	case u == unit.Millimetre && next.is("socket", "hex", "allen") && !p.at(it.to+1).is("head", "cap", "screw", "bolt", "screws", "bolts"):
		p.fail(it.span, calc.FieldSize, fmt.Sprintf("Is “%s” the size of the tool? Leave it out: Snug goes by the size of the thread, such as M12.", typed))
	case (u == unit.Inch || u == unit.Millimetre) && (p.find(sizeSlot) == nil || p.kind == chartKind):
		p.makeSize(it)
		if u == unit.Millimetre && it.amount.Number > 0 {
			p.note("Read “%s” as the thread %s, not the size of the head.", typed, it.thread)
		}
	case p.at(it.to-1).fraction() || p.find(sizeSlot) != nil && it.amount.Base() <= float64(p.find(sizeSlot).thread.Diameter):
		p.fail(it.span, calc.FieldSize, fmt.Sprintf("Is “%s” a second size? Keep one size, or write “length %s”.", typed, typed))
	default:
		it.slot = named(lengthSlot)
		p.note("Read “%s” as the bolt's length.", typed)
	}
}

func (p *parser) settleNumber(i int) {
	it := &p.items[i]
	typed := p.source(it.span)
	// The 70 of "A2 70", the 2 of "titanium 2".
	if m := grammar().phrases["grade"+typed]; m != nil && i > 0 && p.items[i-1].slot.name == gradeSlot && narrow(p.items[i-1].word, m.words[0].word) != "" {
		it.slot, it.word = named(gradeSlot), m.words[0].word
		return
	}
	if q, ok := p.quantityAt(it.to + 1); ok && p.at(it.to).is("-", "to") && q.Unit != unit.Plain && q.Number > it.amount.Number {
		p.fail(it.span, "", fmt.Sprintf("“%s” is a range. Give one figure, such as its middle.", p.source(span{it.from, q.to})))
		return
	}
	options := []string{typed + " Nm", typed + " kN", typed + " ft-lb", typed + "% proof"}
	switch size := p.find(sizeSlot); {
	case it.amount.Number > 0 && it.amount.Number < 0.6:
		options = []string{"K " + typed, "mu " + typed}
	case size == nil && it.amount.Number <= 4:
		options = []string{typed + `"`, "M" + typed}
	case size == nil && it.amount.Number <= 100:
		options = append([]string{"M" + typed}, options[:3]...)
	case size != nil && size.thread.Inch:
		options = []string{typed + " ft-lb", typed + " in-lb", typed + " lbf", typed + " ksi"}
	}
	var fixes []Fix
	for _, option := range options {
		fixes = append(fixes, p.replaced(it.span, option))
	}
	last := strings.Trim(p.text[p.at(it.to-1).end:], " .,/-") == ""
	p.failWith(it.span, Error{Message: fmt.Sprintf("“%s” needs a unit or a name, such as “%s”.", typed, options[0]), Fixes: fixes, Unfinished: last, atEnd: last})
}

func (p *parser) settlePitch(it *item) {
	size := p.find(sizeSlot)
	if size == nil || it.amount.Number <= 0 || size.thread.Inch != (it.slot.name == tpiSlot) && it.amount.Unit == unit.Plain {
		p.fail(it.span, calc.FieldSize, fmt.Sprintf("“%s” needs its size: a pitch goes with M12, and threads per inch with 1/2.", p.source(it.span)))
		return
	}
	pitch := unit.Length(it.amount.Base())
	if it.slot.name == tpiSlot {
		pitch = fastener.Unified(1, it.amount.Number).Pitch
	}
	if size.thread.Pitch != 0 && size.thread.Pitch != pitch {
		p.contradict(size, it)
		return
	}
	size.thread.Pitch = pitch
}

// settleConversion tells "90 Nm dry to moly" from "apply 90 Nm to an oiled bolt".
func (p *parser) settleConversion() {
	first := slices.IndexFunc(p.items, func(it item) bool { return it.converted })
	if first < 0 || p.converts {
		return
	}
	hasFrom := slices.ContainsFunc(p.items, func(it item) bool { return it.slot.isFriction() && !it.converted })
	hasTorque := p.find(torqueSlot) != nil
	it := &p.items[first]
	switch {
	case hasTorque && (hasFrom || p.find(sizeSlot) == nil):
	case hasTorque:
		typed := p.source(it.span)
		p.fail(it.span, calc.FieldConvert, fmt.Sprintf("Is the torque to be converted to “%s”? Then say from what, as in “dry to %s”. If it is meant for that surface, leave out “to”.", typed, typed))
	case hasFrom:
		p.failShort(it.span, calc.FieldConvert, "A conversion needs the specified torque, as in “90 Nm dry to moly”.", true)
	default:
		for i := range p.items {
			p.items[i].converted = false
		}
	}
}

// contradict refuses the second of two items that cannot both hold.
func (p *parser) contradict(first, second *item) {
	a, b := p.source(first.span), p.source(second.span)
	keepFirst, keepSecond := p.replaced(second.span, ""), p.replaced(first.span, "")
	keepFirst.Label, keepSecond.Label = "Keep "+a, "Keep "+b
	name := string(first.slot.name)
	if first.slot.field == calc.FieldTarget {
		name = "target"
	}
	message := fmt.Sprintf("“%s” and “%s” contradict each other as the %s. Keep one.", a, b, name)
	if first.slot.isFriction() && p.find(torqueSlot) != nil {
		message += " To convert the torque, write the surface it was given for, then “to”, then yours: “90 Nm dry to oiled”."
	}
	p.fail(second.span, first.slot.field, message, keepFirst, keepSecond)
}
