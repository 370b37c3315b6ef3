package line

import (
	"fmt"
	"slices"
	"strings"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/flange"
	"github.com/snug/snug/calc/steel"
	"github.com/snug/snug/calc/unit"
)

const (
	npsSlot   slotName = "pipe size"
	classSlot slotName = "pressure class"
	boltsSlot slotName = "number of bolts"
	stepsSlot slotName = "passes"
)

// ParseBoltUp reads a line that is known to be for a pattern or for structural
// steel, so that `2" 150 lb` is a flange, and not a bolt and a force.
func ParseBoltUp(text string) (Line, error) { return parse(text, boltUpKind) }

// IsPattern reports whether the line speaks of a flange or another pattern.
func (l Line) IsPattern() bool { return l.first(patternPart) != nil }

// IsSteel reports whether the line speaks of a structural method or of slip.
func (l Line) IsSteel() bool { return l.first(steelPart) != nil }

// SolvePattern answers a line for a flange or another pattern of bolts.
func (l Line) SolvePattern(style unit.Style) (flange.Plan, error) {
	if err := l.only(patternPart); err != nil {
		return flange.Plan{}, err
	}
	p, err := flange.Solve(l.Bolt, l.Pattern, style)
	l.annotate(&p.Notes)
	return p, err
}

// SolveSteel answers a line for a structural bolt.
func (l Line) SolveSteel(style unit.Style) (steel.Result, error) {
	if err := l.only(steelPart); err != nil {
		return steel.Result{}, err
	}
	r, err := steel.Solve(l.Bolt, l.Steel, style)
	l.annotate(&r.Notes)
	return r, err
}

func within(p part, slots ...*slot) []*slot {
	for _, s := range slots {
		s.part = p
	}
	return slots
}

// shapeSlots lead a tidy line, ahead of the bolt.
func shapeSlots() []*slot {
	const nps = "nps|nb|nominal pipe size|pipe size"
	inInches := passing(npsSlot, flange.FieldNominal, unit.OfLength, nps+"|>pipe?|>flange?")
	return within(patternPart, inInches,
		amount(npsSlot, flange.FieldNominal, "", nps, func(l *Line) *number { return &l.Pattern.NPS }).printed(func(l *Line) string {
			if !l.Pattern.NPS.IsSet() {
				return ""
			}
			return "NPS " + flange.NPSText(l.Pattern.NPS.Number)
		}),
		amount("DN", flange.FieldNominal, "DN_", "<dn", func(l *Line) *number { return &l.Pattern.DN }),
		amount(classSlot, flange.FieldRating, "class _", "<pressure class|<rating", func(l *Line) *number { return &l.Pattern.Class }),
		amount("PN", flange.FieldRating, "PN_", "<pn", func(l *Line) *number { return &l.Pattern.PN }),
		amount(boltsSlot, flange.FieldBolts, "_ bolts", ">bolts|>studs|>screws|>holes|>bolt holes|>bolt circle|>bolt flange|>bolt pattern|<bolt count|<number of bolts",
			func(l *Line) *number { return &l.Pattern.Bolts }),
		amount("number of rows", flange.FieldRows, "_ rows", "rows|row", func(l *Line) *number { return &l.Pattern.Rows }),
		amount("number of columns", flange.FieldColumns, "_ columns", "columns|column|cols", func(l *Line) *number { return &l.Pattern.Columns }),
		flag("perimeter", flange.FieldRows, func(l *Line) *bool { return &l.Pattern.Perimeter }))
}

func patternSlots() []*slot {
	type angle = unit.Given[unit.Angle]
	stressArea := flag("stress area", calc.FieldTarget, func(l *Line) *bool { return &l.Pattern.StressArea })
	return append([]*slot{stressArea}, within(patternPart,
		word("gasket", flange.FieldGasket, func(l *Line) *string { return (*string)(&l.Pattern.Gasket.Kind) }),
		flag("fragile flange", flange.FieldGasket, func(l *Line) *bool { return &l.Pattern.Fragile }),
		amount("gasket's inner diameter", flange.FieldGasketID, "gasket ID _", "id|gasket id|inner diameter|inside diameter", func(l *Line) *length { return &l.Pattern.Gasket.ID }),
		amount("gasket's outer diameter", flange.FieldGasketOD, "gasket OD _", "od|gasket od|outer diameter|outside diameter", func(l *Line) *length { return &l.Pattern.Gasket.OD }),
		amount("gasket stress", flange.FieldSeal, "gasket stress _", "gasket stress|gasket target|<sgt", func(l *Line) *stress { return &l.Pattern.Gasket.Target }),
		amount("seating stress", flange.FieldSeating, "seating _", "seating|seating stress", func(l *Line) *stress { return &l.Pattern.Gasket.Seating }),
		amount("operating stress", flange.FieldOperating, "operating stress _", "operating stress", func(l *Line) *stress { return &l.Pattern.Gasket.Operating }),
		amount("greatest gasket stress", flange.FieldCrushing, "gasket max _", "gasket max|max gasket stress|<sgmax", func(l *Line) *stress { return &l.Pattern.Gasket.Max }),
		amount("retained share", flange.FieldRetained, "retained _", "retained", func(l *Line) *share { return &l.Pattern.Gasket.Retained }),
		amount("gasket's rotation limit", flange.FieldRotation, "gasket rotation _", "gasket rotation", func(l *Line) *angle { return &l.Pattern.Gasket.Rotation }),
		amount("pressure", flange.FieldPressure, "pressure _", "pressure|design pressure|operating pressure|test pressure",
			func(l *Line) *unit.Given[unit.Pressure] { return &l.Pattern.Limits.Pressure }),
		amount("greatest stud stress", flange.FieldStudMax, "stud max _", "stud max|max stud stress|max bolt stress|<sbmax", func(l *Line) *stress { return &l.Pattern.Limits.StudMax }),
		amount("least stud stress", flange.FieldStudMin, "stud min _", "stud min|min stud stress|min bolt stress|<sbmin", func(l *Line) *stress { return &l.Pattern.Limits.StudMin }),
		amount("flange's limit", flange.FieldFlangeMax, "flange limit _", "flange limit|<sfmax", func(l *Line) *stress { return &l.Pattern.Limits.FlangeMax }),
		amount("flange's rotation", flange.FieldFlangeRotation, "flange rotation _", "flange rotation", func(l *Line) *angle { return &l.Pattern.Limits.RotationAtFlangeMax }),
		amount("number of tools", flange.FieldTools, "tools _", "tools|>tool|>wrenches", func(l *Line) *number { return &l.Pattern.Tools }),
		flag("dwell", flange.FieldSteps, func(l *Line) *bool { return &l.Pattern.Dwell }),
		passing(stepsSlot, flange.FieldSteps, "", "").printed(printSteps))...)
}

// endsSteps reports whether a step is one that the list is not taken to go on
// with, unless "then" stands before it: in "passes 50% 100% 200 Nm" it is the target.
func endsSteps(before []unit.Amount, step unit.Unit) bool {
	if len(before) == 0 || step.Dimension() == unit.OfAngle {
		return false
	}
	last := before[len(before)-1]
	return last == unit.Amount{Number: 100, Unit: unit.Percent} || last.Unit.Dimension() != step.Dimension()
}

func printSteps(l *Line) string {
	text := ""
	for i, step := range l.Pattern.Steps {
		if endsSteps(l.Pattern.Steps[:i], step.Unit) {
			text += " then"
		}
		text += " " + step.String()
	}
	if text == "" {
		return ""
	}
	return "passes" + text
}

func steelSlots() []*slot {
	return within(steelPart,
		word("slope", steel.FieldSlope, func(l *Line) *string { return (*string)(&l.Steel.Slope) }),
		word("structural method", steel.FieldMethod, func(l *Line) *string { return (*string)(&l.Steel.Method) }),
		amount("km", steel.FieldKm, "km _", "<km", func(l *Line) *unit.Given[unit.NutFactor] { return &l.Steel.Km }),
		amount("Vk", steel.FieldVk, "Vk _", "<vk", func(l *Line) *number { return &l.Steel.Vk }),
		word("class of surface", steel.FieldFaying, func(l *Line) *string { return (*string)(&l.Steel.Faying) }),
		amount("slip factor", steel.FieldSlip, "slip factor _", "slip factor|slip coefficient", func(l *Line) *unit.Given[unit.Friction] { return &l.Steel.SlipFactor }),
		word("holes", steel.FieldHoles, func(l *Line) *string { return (*string)(&l.Steel.Holes) }),
		amount("number of slip planes", steel.FieldPlanes, "planes _", "planes|plane|slip planes|slip plane|shear planes|shear plane", func(l *Line) *number { return &l.Steel.Planes }),
		amount("number of fillers", steel.FieldFillers, "fillers _", "fillers|filler", func(l *Line) *number { return &l.Steel.Fillers }),
		flag("unfactored", steel.FieldService, func(l *Line) *bool { return &l.Steel.Service }),
		amount("shear", steel.FieldShear, "shear _", "shear|shear load|shear force", func(l *Line) *force { return &l.Steel.Shear }),
		amount("applied tension", steel.FieldTension, "applied tension _", "applied tension", func(l *Line) *force { return &l.Steel.Tension }))
}

func boltUpWords() []says {
	words := []says{
		{"perimeter", "", "perimeter|edges only"},
		{"stress area", "", "stress area|tensile stress area"},
		{"gasket", string(flange.SpiralWound), "spiral wound|swg|spwd|b16.20"},
		{"gasket", string(flange.GroovedMetal), "grooved metal|kammprofile|camprofile"},
		{"gasket", string(flange.Corrugated), "corrugated metal|corrugated"},
		{"gasket", string(flange.Soft), "soft gasket|rubber|epdm|ptfe gasket|graphite gasket|fibre gasket|fiber gasket|sheet gasket|cnaf"},
		{"fragile flange", "", "fragile flange|cast iron flange|plastic flange|pvc|grp|frp|hdpe"},
		{"dwell", "", "dwell|after dwell"},
		{"slope", string(steel.Square), "square faces"},
		{"slope", string(steel.OneSloped), "one face sloped|one sloped face|sloped|sloped face"},
		{"slope", string(steel.BothSloped), "both faces sloped|both sloped|two sloped faces"},
		{"structural method", string(steel.TorqueMethod), "torque method"},
		{"structural method", string(steel.Combined), "combined method|combined"},
		{"holes", string(steel.Standard), "standard holes|standard hole|normal holes"},
		{"holes", string(steel.Oversize), "oversize holes|oversized holes|oversize|oversized"},
		{"number of slip planes", "1", "single shear"},
		{"number of slip planes", "2", "double shear"},
		{"unfactored", "", "unfactored|asd|sls|serviceability"},
	}
	for _, holes := range []steel.Holes{steel.ShortAcross, steel.ShortAlong, steel.LongAcross, steel.LongAlong} {
		words = append(words, says{"holes", string(holes), string(holes) + "|" + strings.Replace(string(holes), "slots", "slot", 1)})
	}
	for _, class := range []string{"class A", "class B", "class C", "class D"} {
		words = append(words, says{"class of surface", class, class})
	}
	for _, class := range flange.Classes() {
		n := fmt.Sprint(class)
		words = append(words, says{classSlot, n, strings.ReplaceAll("class _|cl _|_#|#_|ansi _|asme _|class _#|class _ lb|ansi _#", "_", n)})
	}
	return words
}

// readSteps reads the list that follows "passes": "30% 60% 100%", "30/60/100",
// "30 Nm, 60 Nm, then 90 deg".
func (p *parser) readSteps(keyword span) int {
	var steps []unit.Amount
	end := keyword.to
	for i := end; i < len(p.tokens); {
		if p.at(i).is(",", "/", "+", ":", "=", ">", "of", "at", "then", "and", "plus") || p.at(i).is("-") && p.at(i).glued {
			i++
			continue
		}
		q, ok := p.quantityAt(i)
		if q.bad || q.Unit == unit.Plain {
			q.Unit = unit.Percent
		}
		if !ok || endsSteps(steps, q.Unit) && !p.at(i-1).is("then") {
			break
		}
		if dimension := q.Unit.Dimension(); dimension == unit.OfAngle || dimension == unit.OfTorque {
			if q.thousands != 0 {
				q.Number = q.thousands
				p.note("Read “%s” as %s.", p.source(q.span), q.Amount)
			}
			steps, i = append(steps, q.Amount), q.to
		} else if shares := percentages(p.at(i).text); shares != nil && dimension == unit.OfShare {
			if steps, i = append(steps, shares...), i+1; p.at(i).is("%") {
				i++
			}
		} else {
			break
		}
		end = i
	}
	if steps == nil {
		p.failShort(keyword, flange.FieldSteps, "Give the passes, such as “passes 30% 70% 100%” or “passes 30 Nm 60 Nm 90 deg”.", true)
		return end
	}
	p.add(item{span: span{keyword.from, end}, slot: named(stepsSlot), word: fmt.Sprint(steps), steps: steps})
	return end
}

// percentages splits a token such as "30/60" or "70,100".
func percentages(text string) (shares []unit.Amount) {
	for _, part := range strings.FieldsFunc(text, func(r rune) bool { return r == '/' || r == ',' }) {
		readings, err := unit.ParseNumber(part)
		if err != nil {
			return nil
		}
		shares = append(shares, unit.Amount{Number: readings[0], Unit: unit.Percent})
	}
	return shares
}

func (p *parser) makePlain(it *item, name slotName) {
	it.slot, it.amount.Unit, it.thousands = named(name), unit.Plain, 0
}

func (p *parser) hasPattern() bool {
	return slices.ContainsFunc(p.items, func(it item) bool {
		return it.slot.field == flange.FieldBolts || it.slot.field == flange.FieldRating || it.slot.field == flange.FieldRows
	})
}

// settlePattern finds the size, the class and the count that the trade writes
// without their names: `6" 300#`, `2" 150 lb`, "12 x M20".
func (p *parser) settlePattern() {
	isClass := func(it *item) bool {
		return (it.amount.Unit == unit.PoundForce || it.amount.Unit == unit.Plain) && (it.slot.name == forceSlot || it.slot.name == looseSlot) &&
			slices.ContainsFunc(flange.Classes(), func(c int) bool { return float64(c) == it.amount.Number })
	}
	isSize := func(it *item) bool {
		return it.slot.name == looseSlot && (it.amount.Unit == unit.Inch || it.amount.Unit == unit.Plain) && it.amount.Number <= 60
	}
	for i := range p.items {
		it := &p.items[i]
		switch {
		case it.slot.name == npsSlot && it.amount.Unit == unit.Inch:
			p.makePlain(it, npsSlot)
		case it.slot.name == npsSlot && it.amount.Unit != unit.Plain:
			p.fail(it.span, flange.FieldNominal, fmt.Sprintf("Give “%s” as an NPS in inches, or as a DN.", p.source(it.span)))
		case it.slot.name == looseSlot && it.amount.Unit == unit.Plain && i+1 < len(p.items) && p.at(it.to-1).is("x") &&
			(p.items[i+1].slot.name == sizeSlot || p.at(p.items[i+1].from).fraction()):
			p.makePlain(it, boltsSlot)
		case p.kind == boltUpKind && it.slot.name == gradeSlot && p.at(it.from).is("304", "316") && p.at(it.to).is("bolts") && !p.hasPattern():
			it.amount.Number, _ = p.plainAt(it.from) // a count, and not the stainless steel
			p.makePlain(it, boltsSlot)
		case isClass(it) && p.find(classSlot) == nil && p.find("PN") == nil && p.find(boltsSlot) == nil && i > 0:
			if before := &p.items[i-1]; before.slot.name == npsSlot || before.slot.name == "DN" || isSize(before) && (p.kind == boltUpKind || before.amount.Number > 4) {
				p.makePlain(it, classSlot)
			}
		}
	}
	rating := slices.IndexFunc(p.items, func(it item) bool { return it.slot.name == classSlot || it.slot.name == "PN" })
	if rating < 0 || p.find(npsSlot) != nil || p.find("DN") != nil {
		return
	}
	for _, i := range []int{rating - 1, rating + 1, slices.IndexFunc(p.items, func(it item) bool { return isSize(&it) })} {
		if i >= 0 && i < len(p.items) && isSize(&p.items[i]) {
			p.makePlain(&p.items[i], npsSlot)
			return
		}
	}
}

// diameter returns the bolt's diameter, from the flange if the line gives none.
func (p *parser) diameter() unit.Length {
	l := p.line
	if l.Bolt.Thread.Diameter == 0 && l.Pattern.IsStandard() {
		r := l.Pattern
		plan, _ := flange.Solve(calc.Request{}, flange.Request{NPS: r.NPS, Class: r.Class, DN: r.DN, PN: r.PN}, unit.Style{})
		return plan.Bolt.Bolt.Thread.Diameter
	}
	return l.Bolt.Thread.Diameter
}
