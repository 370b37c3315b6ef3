package line

import (
	"fmt"
	"math"
	"slices"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/fastener"
	"github.com/snug/snug/calc/flange"
	"github.com/snug/snug/calc/unit"
)

// linePressure is above the rating of any class of flange, and below any useful
// stress in its studs.
const linePressure = 45 // MPa

// settleDoubts looks again at the items whose neighbours show that they may not
// mean what they seem to: the washer's finish, the wrench's setting, the pressure
// in the pipe. Each is asked about, or is dropped or kept with a note.
func (p *parser) settleDoubts() {
	var kept []item
	for _, it := range p.items {
		if p.holds(it) {
			kept = append(kept, it)
		}
	}
	p.items = kept
	for i, t := range p.tokens {
		if !slices.ContainsFunc(p.items, func(it item) bool { return it.from <= i && i < it.to }) {
			p.doubtWord(t, span{i, i + 1})
		}
	}
}

// past returns the first token from i on, going by step, that is none of some words.
func (p *parser) past(i, step int, words ...string) int {
	for p.at(i).is(words...) {
		i += step
	}
	return i
}

// holds reports whether an item stays in the line.
func (p *parser) holds(it item) bool {
	typed, before := p.source(it.span), p.at(it.from-1)
	unnamed := p.at(it.from).kind == numberToken
	switch it.slot.name {
	case gradeSlot, finishSlot:
		return p.isTheBolts(it)
	case torqueSlot:
		p.doubtTorque(it)
	case ofProofSlot:
		next := p.at(p.past(it.to, 1, "of", "the", "max", "maximum", "recommended", "specified", "standard", "normal", "full"))
		if !unnamed || !p.at(it.to-1).is("%", "percent", "pct", "cent") {
			break
		}
		if next.is("torque", "spec") || before.is("friction", "mu", "coefficient") || before.is("+") && p.at(it.from).glued {
			p.fail(it.span, calc.FieldTarget, fmt.Sprintf("“%s” of what? Snug takes a share of the proof load, the yield or the tensile strength. Give a torque or a µ as a figure.", typed),
				p.replaced(it.span, typed+" proof"))
			return false
		}
		p.note("Read “%s” as a share of the proof load.", typed)
	case forceSlot:
		if q, ok := p.quantityAt(p.past(it.to+1, 1, "a", "an", "the")); ok && p.at(it.to).is("on", "at") && p.at(q.to).is("wrench", "spanner") && p.find("extension") == nil {
			p.fail(it.span, calc.FieldTarget, fmt.Sprintf("Is “%s” the pull on the wrench? Then give the torque, which is the pull times the length.", typed))
			return false
		}
	case stressSlot:
		if unnamed && it.amount.Base() < linePressure && p.hasPattern() && !p.at(it.to-1).is("stress", "prestress") && it.thousands == 0 {
			p.fail(it.span, flange.FieldPressure, fmt.Sprintf("Is “%s” the pressure in the pipe, or the stress in the studs? Write “pressure” or “stress”.", typed),
				p.replaced(it.span, "pressure "+typed), p.replaced(it.span, "stress "+typed))
			return false
		}
	case "scatter":
		torque := p.find(torqueSlot)
		if p.at(it.from).is("±") && it.amount.Number <= 10 && (torque != nil && torque.to == it.from || before.is("wrench") || p.at(it.to).is("wrench", "torque")) {
			p.note("“%s” is taken as the tolerance of the torque. Friction scatters the preload far more, so the band stays. To set it, write “scatter”.", typed)
			return false
		}
	case straightSlot:
		p.note("“%s” lies along the bolt, so it does not change the setting.", typed)
		return false
	case "extension":
		if size := p.find(sizeSlot); unnamed && size != nil && p.at(it.to-1).is("crowfoot", "foot") && it.amount.Base() < 2*float64(size.thread.Diameter) {
			p.note("Read “%s” as its length, from the square drive to the middle of the nut, and not as the size of its jaw.", typed)
		}
	default:
	}
	return true
}

// otherPart returns the end of the words that give a grade or a finish to some
// part other than the bolt, or 0.
func (p *parser) otherPart(it item) int {
	before := p.at(p.past(it.from-1, -1, "a", "an", "the"))
	noun := p.past(it.to, 1, "steel", "flat", "plated", "coated")
	material := it.slot.name == finishSlot || p.at(it.from).is("stainless", "ss", "304", "316", "mild", "titanium")
	switch {
	case p.at(noun+1).is("bolt", "bolts", "stud", "studs", "screw", "screws", "head"):
	case p.at(noun).is("washer", "washers", "nut", "nuts") && before.is("with", "and"),
		p.at(noun).is("flange", "flanges", "pipe", "plate", "plates") && material && it.slot.name == gradeSlot:
		return noun + 1
	case before.is("into") && it.slot.name == gradeSlot && material:
		return noun
	}
	return 0
}

func (p *parser) isTheBolts(it item) bool {
	end := p.otherPart(it)
	if end == 0 {
		return true
	}
	whole := span{it.from, end}
	own := slices.IndexFunc(p.items, func(o item) bool { return o.slot == it.slot && p.otherPart(o) == 0 })
	switch {
	case own < 0:
		p.fail(whole, it.slot.field, fmt.Sprintf("“%s” is not the bolt. Give the bolt's own %s too.", p.source(whole), it.slot.name), p.replaced(whole, p.source(it.span)+" bolt"))
	case p.items[own].word != it.word:
		p.note("“%s” is not the bolt, and does not change the answer.", p.source(whole))
	}
	return false
}

func (p *parser) doubtTorque(it item) {
	typed := p.source(it.span)
	verb := p.past(it.from-1, -1, "at", "to", "of", "is", "=", ":", "wrench", "the")
	if p.at(verb).is("set", "setting") && (p.find("extension") != nil || p.find("multiplier") != nil) {
		whole := span{verb, it.to}
		p.fail(whole, calc.FieldTarget, fmt.Sprintf("Snug works out the wrench's setting from the torque at the nut. If “%s” is wanted at the nut, leave out “%s”.", typed, p.at(verb).text),
			p.replaced(whole, typed))
	}
	if m := grammar().phrases[p.at(it.from).text]; m != nil && len(m.words) > 0 && !p.at(it.from).whole() && p.find(gradeSlot) == nil {
		p.note("Read “%s” as a torque. If %s is the class, write “class %[2]s”.", typed, p.at(it.from).text)
	}
}

// doubtWord weighs a word that says nothing where the line names a finish or a grade.
func (p *parser) doubtWord(t token, word span) {
	stated := func(it item) bool { // a lubricant counts in "wax coated" alone
		return it.slot.isFriction() && (it.slot.name != lubricantSlot || t.is("coated") && it.to == word.from && it.word != string(fastener.Dry))
	}
	switch {
	case t.is("anchor", "rod") && p.find(gradeSlot) == nil && p.find("yield strength") == nil:
		p.note("An anchor or a rod is often of mild steel, which takes far less than the assumed grade. Give its grade.")
	case !t.is("plated", "coated") || slices.ContainsFunc(p.items, stated):
	case t.is("plated") && p.kind != chartKind:
		p.items = append(p.items, item{span: word, slot: named(finishSlot), word: string(fastener.Zinc)})
		p.note("Read “%s” as zinc plated.", p.source(word))
	case !p.at(word.to).is("with", "in") || !p.frictionAt(word.to+1):
		p.fail(word, calc.FieldSurface, fmt.Sprintf("“%s” with what? Name the finish, such as zinc, galvanised or PTFE, or give its K.", p.source(word)))
	}
}

// sameTorque reports whether the second of two torques only repeats the first in
// another unit, as manuals do: "80 Nm (59 ft-lb)".
func sameTorque(a, b unit.Amount) bool {
	return a.Unit != b.Unit && math.Abs(a.Base()-b.Base()) <= 0.02*a.Base()
}
