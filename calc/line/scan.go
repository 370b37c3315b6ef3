package line

import (
	"fmt"
	"strconv"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/fastener"
	"github.com/snug/snug/calc/tool"
	"github.com/snug/snug/calc/unit"
)

// scan walks the tokens from left to right. Each reader returns where it
// stopped, which is where it began if the text is not its kind.
func (p *parser) scan() {
	readers := []func(int) int{p.readMetric, p.readInch, p.readPump, p.readQuantity, p.readPhrase, p.readUnit, p.readUnknown}
	for i := 0; i < len(p.tokens); {
		for _, read := range readers {
			if next := read(i); next > i {
				i = next
				break
			}
		}
	}
}

func fitting(slots []*slot, d unit.Dimension) *slot {
	for _, s := range slots {
		if s.dimension == d {
			return s
		}
	}
	return nil
}

// amountAfter returns the amount that the keyword ending at i can name.
func (p *parser) amountAfter(m *meaning, i int) (quantity, *slot) {
	if len(m.before) == 0 {
		return quantity{}, nil
	}
	for p.at(i).is("=", ":", "(", "~", "±", "of", "is", "at", "about", "approx", "value", "coefficient", "ratio") || p.at(i).is("-", ".") && p.at(i).glued {
		i++
	}
	q, ok := p.quantityAt(i)
	if !ok || q.bad {
		return q, nil
	}
	if fitting(m.before, q.Unit.Dimension()) == nil && p.at(i+1).kind == numberToken {
		q, _ = p.numberAt(i) // "multiplier 4 100 Nm" holds no 4100
	}
	if s := fitting(m.before, q.Unit.Dimension()); s != nil {
		if s.dimension == unit.OfNumber {
			return p.plainNumber(q), s
		}
		return q, s
	}
	if s := fitting(m.before, unit.OfShare); s != nil && s.field == calc.FieldEfficiency && q.Unit == unit.Plain && q.Number <= 1 {
		q.Amount, q.thousands = unit.Amount{Number: q.Number * 100, Unit: unit.Percent}, 0
		return q, s
	}
	return q, nil
}

// plainNumber trims a factor to its own digits, so that the 2 of "factor 2 1/2-13"
// takes no fraction, and takes in the ":1" or the "x" of a ratio.
func (p *parser) plainNumber(q quantity) quantity {
	if first := p.at(q.from); first.whole() && p.at(q.from+1).fraction() && p.at(q.from+2).is("-") {
		q.Number, _ = strconv.ParseFloat(first.text, 64)
		q.to = q.from + 1
	}
	if p.at(q.to).is(":") && p.at(q.to+1).is("1") {
		q.to += 2
	} else if next := p.at(q.to + 1); p.at(q.to).is("x") && (next.metric || next.fraction() || p.at(q.to).glued && next.kind != numberToken) {
		q.to++
	}
	return q
}

// keywordAfter returns the keyword that follows an amount and can name it.
func (p *parser) keywordAfter(q quantity) (*meaning, *slot, int) {
	i := q.to
	for p.at(i).is("of", "the", "its", "min", "minimum", "specified") || p.at(i).is("-") && p.at(i).glued && p.at(i+1).is("bolt", "stud") ||
		p.at(i).is(".") && p.at(i).glued && q.Unit != unit.Plain && p.at(i-1).is("in") {
		i++
	}
	m, end := p.phraseAt(i)
	if m == nil {
		return nil, nil, 0
	}
	s := fitting(m.after, q.Unit.Dimension())
	if s != nil && s.name == boltsSlot && !p.at(q.to-1).whole() {
		return nil, nil, 0 // "3/4 studs"
	}
	return m, s, end
}

// takesNext reports whether the keyword ending at i names the amount after it.
// It does not if the keyword beyond that amount has more need of it, as in
// "14 in wrench 6 in extension". content says that the first can do without.
func (p *parser) takesNext(m *meaning, i int, content bool) bool {
	q, s := p.amountAfter(m, i)
	if s == nil {
		return false
	}
	next, rival, end := p.keywordAfter(q)
	if rival == nil || rival == s || next.standsAlone() && !content {
		return true
	}
	return p.takesNext(next, end, true)
}

func (p *parser) addAmount(s *slot, q quantity, whole span) {
	p.add(item{span: whole, slot: s, amount: q.Amount, thousands: q.thousands})
}

func (p *parser) readQuantity(i int) int {
	q, ok := p.quantityAt(i)
	if !ok {
		return i
	}
	// A phrase such as "8.8", "316" or "8UN" is no amount, unless a unit follows.
	if m, end := p.phraseAt(i); m != nil && !p.at(i).is("-") &&
		(q.Unit == unit.Plain || q.bad || end >= q.to || p.at(i-1).is("class", "grade") && p.gradeAt(i) && p.find(gradeSlot) == nil ||
			q.Unit == unit.Inch && p.at(end).is("in") && !p.at(end).glued && len(m.words) > 0) {
		return i
	}
	if q.bad {
		p.fail(q.span, "", fmt.Sprintf("“%s” is not a number that Snug can read. Write a mixed fraction as 1-1/8.", p.source(q.span)))
		return q.to
	}
	if q.Unit == unit.Plain {
		q = p.plainNumber(q)
	}
	if m, s, end := p.keywordAfter(q); s != nil {
		if !p.takesNext(m, end, true) {
			p.addAmount(s, q, span{i, end})
			return end
		}
		if s.dimension == unit.OfShare && s.field == calc.FieldTarget {
			p.addAmount(s, q, q.span) // "50% yield 36 ksi": the keyword serves both
			return q.to
		}
	}
	name := looseSlot
	switch q.Unit.Dimension() {
	case unit.OfTorque:
		name = torqueSlot
	case unit.OfForce:
		if m, end := p.phraseAt(q.to); m != nil && m.role == bareLoad {
			p.askWhichLoad(span{i, end}, q)
			return end
		}
		name = forceSlot
	case unit.OfStress:
		name = stressSlot
	case unit.OfAngle:
		name = angleSlot
	case unit.OfShare:
		name = ofProofSlot
	case unit.OfTemperature:
		p.fail(q.span, "", fmt.Sprintf("Strengths here are those at room temperature, so “%s” has no place. Check a hot or cold joint under Joint.", p.source(q.span)))
		return q.to
	default:
	}
	p.addAmount(named(name), q, q.span)
	return q.to
}

func (p *parser) askWhichLoad(whole span, q quantity) {
	amount := p.source(q.span)
	p.fail(whole, calc.FieldTarget, fmt.Sprintf("Is %s the preload, or the load in service? Write “preload” or “service load”.", amount),
		p.replaced(whole, "preload "+amount), p.replaced(whole, "service load "+amount))
}

func (p *parser) readPhrase(i int) int {
	m, end := p.phraseAt(i)
	if m == nil {
		return i
	}
	if _, unitEnd := p.unitAt(i); unitEnd > end {
		return i // "in-lb"
	}
	whole := span{i, end}
	q, s := p.amountAfter(m, end)
	if p.takesNext(m, end, m.standsAlone() || s != nil && s.name == muSlot) {
		p.addAmount(s, q, span{i, q.to})
		return q.to
	}
	switch {
	case p.kind == boltUpKind && p.at(i).is("cast", "plastic") && m.refusal != "":
		p.add(item{span: whole, slot: named("fragile flange")})
	case m.refusal != "":
		p.fail(whole, "", fmt.Sprintf(m.refusal, p.source(whole)))
	case m.remark != "":
		p.note(m.remark, p.source(whole))
	case len(m.words) > 0:
		p.addWords(m, whole)
		return p.refuseLoadAfter(m, whole)
	case m.role != noRole:
		return p.playRole(m.role, whole)
	case m.optional || s != nil && s.name == muSlot:
	default:
		slot := append(m.before[:len(m.before):len(m.before)], m.after...)[0]
		p.failShort(whole, slot.field, fmt.Sprintf("“%s” needs its value, written like “%s”.", p.source(whole), slot.example(p.source(whole))), end >= len(p.tokens)-1)
	}
	return end
}

func (s *slot) example(keyword string) string {
	value := s.dimension.Example()
	if s.field == calc.FieldMultiplier || s.field == calc.FieldFactor || s.field == calc.FieldScatter && s.dimension == unit.OfNumber {
		value = "2"
	}
	return keyword + " " + value
}

func (p *parser) addWords(m *meaning, whole span) {
	for _, w := range m.words {
		it := item{span: whole, slot: named(w.slot), word: w.word}
		if it.slot.amount != nil { // a phrase that stands for a figure: "right angle", "300#"
			it.amount, it.word = unit.Amount{Unit: unit.Plain}, ""
			it.amount.Number, _ = strconv.ParseFloat(w.word, 64)
			if it.slot.dimension == unit.OfAngle {
				it.amount.Unit = unit.Degree
			}
		}
		p.add(it)
	}
}

// refuseLoadAfter keeps the force of "a dynamic load of 10 kN" from being taken
// for the preload.
func (p *parser) refuseLoadAfter(m *meaning, whole span) int {
	if m.words[0].slot != "dynamic" || !p.at(whole.to-1).is("load", "loads") {
		return whole.to
	}
	return p.playRole(bareLoad, span{whole.to - 1, whole.to})
}

func (p *parser) playRole(r role, whole span) int {
	switch r {
	case negation:
		return p.negate(whole)
	case toward:
		p.converting = p.kind != chartKind && p.frictionAt(whole.to)
	case origin:
		p.converting = false
	case conversion:
		p.converts = true
	case pumping:
		p.pumping = true
	case stepping:
		return p.readSteps(whole)
	case metricSystem, inchSystem:
		p.system = r
	case bareLoad:
		if q, s := p.amountAfter(grammar().phrases["preload"], whole.to); s != nil {
			p.askWhichLoad(span{whole.from, q.to}, q)
			return q.to
		}
	case filler:
		if t, next := p.at(whole.from), p.at(whole.to); t.is("grade", "gr", "class", "cl", "sae", "din", "iso") && next.kind == numberToken {
			return p.refuseMark(span{whole.from, whole.to + 1})
		}
	default:
	}
	return whole.to
}

// refuseMark names an unknown grade or product standard, such as "grade 7".
func (p *parser) refuseMark(whole span) int {
	number := whole.to - 1
	q, _ := p.quantityAt(number)
	m, _ := p.phraseAt(number)
	if _, s, _ := p.keywordAfter(q); m != nil || s != nil || q.Unit != unit.Plain || p.at(number).fraction() || q.to > whole.to || p.at(whole.to).is("-") {
		return number // the number belongs to what follows
	}
	switch {
	case q.Number >= 100 && p.at(whole.from).is("class", "cl"):
		p.addAmount(named(classSlot), q, whole) // which the flange tables refuse by name
	case p.at(whole.from).is("din", "iso"):
		p.fail(whole, "", fmt.Sprintf("Snug does not know “%s”. Name the head and the grade in its place.", p.source(whole)))
	default:
		p.fail(whole, calc.FieldGrade, fmt.Sprintf("Snug does not know “%s”. Give the bolt's grade, such as 8.8 or grade 5, or its strength, such as “yield 640 MPa”.", p.source(whole)))
	}
	return whole.to
}

// frictionAt reports whether a surface, a K or a µ starts at a token.
func (p *parser) frictionAt(i int) bool {
	for p.at(i).is("a", "an", "the", "use", "with") && p.at(i+1).kind == wordToken {
		i++
	}
	m, _ := p.phraseAt(i)
	return m != nil && (len(m.words) > 0 && named(m.words[0].slot).isFriction() || len(m.before) > 0 && m.before[0].isFriction())
}

// negate reads what follows "not", "no" or "without".
func (p *parser) negate(word span) int {
	i := word.to
	for p.at(i).is("-", "any", "a", "an", "the", "be", "been", "using", "use", "of") {
		i++
	}
	m, end := p.phraseAt(i)
	whole, slot := span{word.from, max(end, word.to)}, slotName("")
	if m != nil && len(m.words) > 0 && m.words[0].word != string(fastener.Dry) && m.words[0].word != string(fastener.Plain) {
		slot = m.words[0].slot
	} else if p.at(i).is("coating", "coated", "plated", "plating", "finish") {
		slot = finishSlot
	}
	switch {
	case slot == lubricantSlot:
		p.add(item{span: whole, slot: named(slot), word: string(fastener.Dry)})
	case slot == finishSlot:
		p.add(item{span: whole, slot: named(slot), word: string(fastener.Plain)})
	case slot == "dynamic", slot == "lock nut", p.at(i).is("washer", "washers"):
	default:
		p.failShort(whole, "", fmt.Sprintf("“%s” says what the bolt is not. Say what it is.", p.source(whole)), i >= len(p.tokens))
		return whole.to
	}
	// "without oil or grease", "no moly paste"
	if next, _ := p.phraseAt(end); p.at(end).is("or", "nor") && p.frictionAt(end+1) {
		return p.negate(span{word.from, end + 1})
	} else if slot == lubricantSlot && next != nil && len(next.words) > 0 && (next.words[0].word == somePaste || next.words[0].word == someLubricant) {
		return p.negate(span{word.from, end})
	}
	return end
}

// readPump reads a hydraulic wrench's figure: "2.5 Nm/bar", or after the word
// "pump" also "250 Nm at 100 bar". Either may come the other way round.
func (p *parser) readPump(i int) int {
	first, ok := p.quantityAt(i)
	if d := first.Unit.Dimension(); !ok || d != unit.OfTorque && d != unit.OfStress {
		return i
	}
	j, second := first.to, quantity{}
	if p.at(j).is("/", "per") {
		u, end := p.unitAt(j + 1)
		second = quantity{span: span{j, end}, Amount: unit.Amount{Number: 1, Unit: u}}
	} else if p.pumping {
		if p.at(j).is("at", "@", "=", ":", "gives", "for") {
			j++
		}
		second, _ = p.quantityAt(j)
	}
	whole := span{i, second.to}
	if first.Unit.Dimension() == unit.OfStress {
		first, second = second, first
	}
	if first.Unit.Dimension() != unit.OfTorque || second.Unit.Dimension() != unit.OfStress {
		return i
	}
	for _, q := range []*quantity{&first, &second} {
		// Tables count in thousands, and factors in decimals.
		if q.thousands != 0 && !p.at(j).is("/", "per") {
			q.Number = q.thousands
			p.note("Read “%s” as %s.", p.source(q.span), q.Amount)
		}
	}
	p.add(item{span: whole, slot: named(pumpSlot), point: tool.PumpPoint{Torque: torque(first.Amount), Pressure: unit.Given[unit.Pressure](second.Amount)}})
	return whole.to
}

// readUnit reads a unit with no number, which asks for the answer in that unit.
func (p *parser) readUnit(i int) int {
	u, end := p.unitAt(i)
	if u.Dimension() != unit.OfTorque {
		return i
	}
	p.add(item{span: span{i, end}, slot: named(unitSlot), word: string(u)})
	return end
}

func (p *parser) readUnknown(i int) int {
	whole := span{i, i + 1}
	for t := p.at(whole.to); t.glued && t.kind != signToken && p.at(i).kind == wordToken; t = p.at(whole.to) {
		whole.to++
	}
	typed := p.source(whole)
	if u, _ := p.unitAt(i); u != "" && whole.to == i+1 {
		p.fail(whole, "", fmt.Sprintf("“%s” is a unit with no number before it.", typed))
		return whole.to
	}
	message := fmt.Sprintf("Snug does not know “%s”.", typed)
	var fixes []Fix
	if near := nearest(typed); near != "" {
		message += fmt.Sprintf(" Did you mean “%s”?", near)
		fixes = append(fixes, p.replaced(whole, near))
	}
	without := p.replaced(whole, "")
	without.Label = "Leave it out"
	p.fail(whole, "", message, append(fixes, without)...)
	return whole.to
}
