package line

import (
	"strings"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/unit"
)

// slotName names a slot. It reads as a noun in a message.
type slotName string

// The slots that the parser treats in a way of their own.
const (
	sizeSlot      slotName = "size"
	seriesSlot    slotName = "thread series"
	pitchSlot     slotName = "pitch"
	tpiSlot       slotName = "threads per inch"
	diameterSlot  slotName = "diameter"
	lengthSlot    slotName = "length"
	gradeSlot     slotName = "grade"
	headSlot      slotName = "head"
	finishSlot    slotName = "finish"
	lubricantSlot slotName = "lubricant"
	kSlot         slotName = "nut factor"
	muSlot        slotName = "friction coefficient"
	threadMuSlot  slotName = "thread friction"
	headMuSlot    slotName = "head friction"
	ofProofSlot   slotName = "share of proof load"
	forceSlot     slotName = "preload"
	stressSlot    slotName = "stress"
	torqueSlot    slotName = "torque"
	angleSlot     slotName = "angle"
	methodSlot    slotName = "tightening method"
	pumpSlot      slotName = "pump figure"
	unitSlot      slotName = "unit"
	straightSlot  slotName = "socket extension"
	looseSlot     slotName = "loose figure" // one whose meaning the rest of the line decides
)

// part is the kind of calculation that a slot belongs to. A bolt's slots belong
// to every kind.
type part string

const (
	boltPart    part = ""
	patternPart part = "a flange or a pattern: use Bolt-up, or “snug flange”"
	steelPart   part = "structural steel: use Bolt-up, or “snug steel”"
)

// slot is one thing that a line can say: where it is kept, how it is written,
// and the words that name it.
type slot struct {
	name  slotName
	field calc.Field
	part  part

	// One of these finds the slot's value in a line.
	amount func(*Line) *unit.Amount
	word   func(*Line) *string
	flag   func(*Line) *bool

	dimension unit.Dimension
	tidy      string             // how it is written, with _ for the value
	print     func(*Line) string // writes it, where tidy cannot

	// Phrases, separated by |, that name an amount. One that starts with < only
	// comes before it, and one with > only after it. One that ends in ? may also
	// stand alone, and then says nothing.
	keywords string
}

func (s *slot) write(l *Line) string {
	value := ""
	switch {
	case s.print != nil:
		return s.print(l)
	case s.amount != nil:
		value = s.amount(l).String()
	case s.word != nil:
		value = *s.word(l)
	case s.flag != nil && *s.flag(l):
		return s.tidy
	}
	if value == "" || s.tidy == "" {
		return value
	}
	return strings.Replace(s.tidy, "_", value, 1)
}

func amount[Q unit.Scalar](name slotName, f calc.Field, tidy, keywords string, at func(*Line) *unit.Given[Q]) *slot {
	return &slot{name: name, field: f, tidy: tidy, keywords: keywords, dimension: unit.DimensionOf[Q](),
		amount: func(l *Line) *unit.Amount { return (*unit.Amount)(at(l)) }}
}

func word(name slotName, f calc.Field, at func(*Line) *string) *slot {
	return &slot{name: name, field: f, word: at}
}

func flag(name slotName, f calc.Field, at func(*Line) *bool) *slot {
	return &slot{name: name, field: f, tidy: string(name), flag: at}
}

// passing is an amount that the parser turns into something else.
func passing(name slotName, f calc.Field, d unit.Dimension, keywords string) *slot {
	return &slot{name: name, field: f, dimension: d, keywords: keywords}
}

func (s *slot) printed(print func(*Line) string) *slot {
	s.print = print
	return s
}

func nothing(*Line) string { return "" }

// Short names for the table below.
type (
	length = unit.Given[unit.Length]
	stress = unit.Given[unit.Stress]
	force  = unit.Given[unit.Force]
	torque = unit.Given[unit.Torque]
	share  = unit.Given[unit.Share]
	number = unit.Given[unit.Number]
)

// boltSlots returns the slots of a bolt, in the order of a tidy line.
func boltSlots() []*slot {
	const (
		mu      = "mu|friction?|friction coefficient|friction factor|coefficient of friction|coeff of friction|friction coeff|cof|mu total|mu ges|overall friction"
		proof   = "proof|proof load|proof stress|proof strength|sp"
		yield   = "yield|yield strength|yield stress|yield point|yield load|smys|rp0.2|<rp|<sy"
		tensile = "tensile|tensile strength|uts|ultimate|ultimate strength|ultimate tensile strength|<rm"
	)
	return []*slot{
		passing(sizeSlot, calc.FieldSize, "", "").printed(printThread),
		word(seriesSlot, calc.FieldSize, func(l *Line) *string { return (*string)(&l.Bolt.Series) }).printed(nothing),
		passing(pitchSlot, calc.FieldSize, unit.OfNumber, "pitch?|thread pitch?|<p"),
		passing(pitchSlot, calc.FieldSize, unit.OfLength, "pitch?|thread pitch?|<p"),
		passing(tpiSlot, calc.FieldSize, unit.OfNumber, "tpi|threads per inch"),
		passing(diameterSlot, calc.FieldSize, unit.OfLength, "diameter?|dia?|nominal diameter|bolt diameter|<d"),
		passing(looseSlot, "", "", ""),
		word(gradeSlot, calc.FieldGrade, func(l *Line) *string { return (*string)(&l.Bolt.Grade) }),
		amount("proof stress", calc.FieldProof, "proof _", proof, func(l *Line) *stress { return &l.Bolt.Proof }),
		amount("yield strength", calc.FieldYield, "yield _", yield, func(l *Line) *stress { return &l.Bolt.Yield }),
		amount("tensile strength", calc.FieldTensile, "tensile _", tensile, func(l *Line) *stress { return &l.Bolt.Tensile }),
		word(headSlot, calc.FieldHead, func(l *Line) *string { return (*string)(&l.Bolt.Head) }),
		flag("structural", calc.FieldStructural, func(l *Line) *bool { return &l.Bolt.Structural }),
		amount(lengthSlot, calc.FieldLength, "length _", "length|bolt length|>long|>lg|<l", func(l *Line) *length { return &l.Bolt.Length }).printed(printLength),

		word(finishSlot, calc.FieldSurface, func(l *Line) *string { return (*string)(&l.Bolt.Friction.Surface.Finish) }).printed(nothing),
		word(lubricantSlot, calc.FieldSurface, func(l *Line) *string { return (*string)(&l.Bolt.Friction.Surface.Lubricant) }).
			printed(func(l *Line) string { return l.Bolt.Friction.Surface.String() }),
		amount(kSlot, calc.FieldK, "K _", "k|k factor?|k value|nut factor?|nut factor k|torque coefficient|torque factor",
			func(l *Line) *unit.Given[unit.NutFactor] { return &l.Bolt.Friction.K }),
		passing(muSlot, calc.FieldThreadMu, unit.OfNumber, mu),
		amount(threadMuSlot, calc.FieldThreadMu, "", "thread mu|mu thread|mu g|mu th|thread friction|thread friction coefficient|<thread?|<threads?|>in the thread|>in the threads|>in thread|>in threads|>on the threads",
			func(l *Line) *unit.Given[unit.Friction] { return &l.Bolt.Friction.ThreadMu }).
			printed(func(l *Line) string { return printMu(l.Bolt.Friction) }),
		amount(headMuSlot, calc.FieldHeadMu, "", "head mu|mu head|mu k|mu b|head friction|head friction coefficient|bearing friction|bearing mu|bearing friction coefficient|"+
			"under head friction|underhead friction|collar friction|nut friction|<head?|under the head|under head|under the nut",
			func(l *Line) *unit.Given[unit.Friction] { return &l.Bolt.Friction.HeadMu }).printed(nothing),
		passing("conversion", calc.FieldConvert, "", "").printed(printConversion),
		amount("bearing diameter", calc.FieldBearing, "bearing diameter _", "bearing diameter|bearing dia|mean bearing diameter|friction diameter|mean friction diameter|<dkm",
			func(l *Line) *length { return &l.Bolt.BearingDiameter }),
		amount("flank angle", calc.FieldFlank, "flank _", "flank|flank angle|half angle", func(l *Line) *unit.Given[unit.Angle] { return &l.Bolt.Flank }),

		amount(torqueSlot, calc.FieldTarget, "", "torque?|tightening torque?|specified torque?|measured torque?|<t|<ma", func(l *Line) *torque { return &l.Bolt.Target.Torque }),
		amount(ofProofSlot, calc.FieldTarget, "_ proof", proof, func(l *Line) *share { return &l.Bolt.Target.OfProof }),
		amount("share of yield", calc.FieldTarget, "_ yield", yield, func(l *Line) *share { return &l.Bolt.Target.OfYield }),
		amount("share of tensile strength", calc.FieldTarget, "_ tensile", tensile, func(l *Line) *share { return &l.Bolt.Target.OfTensile }),
		amount(forceSlot, calc.FieldTarget, "", "preload?|pre load?|pretension?|clamp?|clamp load?|clamp force?|clamping force?|clamping load?|bolt load?|bolt force?|bolt tension?|"+
			"tension?|force?|residual load?|preload force?|<f", func(l *Line) *force { return &l.Bolt.Target.Force }),
		amount(stressSlot, calc.FieldTarget, "", "stress?|bolt stress?|stud stress?|prestress?", func(l *Line) *stress { return &l.Bolt.Target.Stress }).printed(printStress),
		flag("root area", calc.FieldTarget, func(l *Line) *bool { return &l.Bolt.Target.RootArea }),
		amount("service load", calc.FieldTarget, "service load _", "service load|working load|external load|axial load|applied load|operating load|tensile load",
			func(l *Line) *force { return &l.Bolt.Target.ServiceLoad }),
		amount("factor", calc.FieldFactor, "factor _", "factor|safety factor|factor of safety|load factor|<fos|<sf", func(l *Line) *number { return &l.Bolt.Target.Factor }),
		flag("vdi", calc.FieldTarget, func(l *Line) *bool { return &l.Bolt.Target.VDI }),
		amount("stretch", calc.FieldTarget, "stretch _", "stretch|elongation|measured stretch|measured elongation", func(l *Line) *length { return &l.Bolt.Target.Stretch }),

		word(methodSlot, calc.FieldMethod, func(l *Line) *string { return (*string)(&l.Bolt.Method) }).printed(printMethod),
		amount("scatter", calc.FieldScatter, "scatter _", "scatter|preload scatter|<±", func(l *Line) *share { return &l.Bolt.Scatter }),
		amount("tightening factor", calc.FieldScatter, "tightening factor _", "tightening factor|<alpha a", func(l *Line) *number { return &l.Bolt.TighteningFactor }),
		flag("lock nut", calc.FieldPrevailing, func(l *Line) *bool { return &l.Bolt.LockNut }),
		amount("prevailing torque", calc.FieldPrevailing, "prevailing _", "prevailing|prevailing torque|drag|drag torque|running torque|run down torque",
			func(l *Line) *torque { return &l.Bolt.Prevailing }),
		flag("dynamic", calc.FieldDynamic, func(l *Line) *bool { return &l.Bolt.Dynamic }),

		amount("wrench length", calc.FieldWrench, "wrench _", "wrench?|torque wrench|wrench length|>long wrench|>long torque wrench|spanner?|a socket wrench?|with socket wrench?", func(l *Line) *length { return &l.Bolt.Tool.Wrench }),
		amount("extension", calc.FieldExtension, "extension _", "extension|extension length|crowfoot|crows foot|crow's foot|crowfoot extension|crowfoot adapter|adapter|adaptor|dog bone|<ext",
			func(l *Line) *length { return &l.Bolt.Tool.Extension }),
		passing(straightSlot, calc.FieldExtension, unit.OfLength, "socket extension?|extension bar?|drive extension?"),
		amount(angleSlot, calc.FieldAngle, "at _", "angle", func(l *Line) *unit.Given[unit.Angle] { return &l.Bolt.Tool.Angle }),
		amount("multiplier", calc.FieldMultiplier, "multiplier _", "multiplier|torque multiplier|multiplier ratio|<ratio", func(l *Line) *number { return &l.Bolt.Tool.Multiplier }),
		amount("efficiency", calc.FieldEfficiency, "efficiency _", "efficiency|>efficient", func(l *Line) *share { return &l.Bolt.Tool.Efficiency }),
		passing(pumpSlot, calc.FieldPump, "", "").printed(printPump),
		amount("ram area", calc.FieldRamArea, "ram area _", "ram area|ram|piston area|hydraulic area|pressure area|<area", func(l *Line) *unit.Given[unit.Area] { return &l.Bolt.Tool.RamArea }),
		amount("grip", calc.FieldGrip, "grip _", "grip|grip length|clamp length|clamped length|clamping length", func(l *Line) *length { return &l.Bolt.Tool.Grip }),
		amount("plain shank", calc.FieldShank, "shank _", "shank|plain shank|shank length", func(l *Line) *length { return &l.Bolt.Tool.Shank }),
		amount("snug torque", calc.FieldSnug, "snug _", "snug|snug torque|snug tight", func(l *Line) *torque { return &l.Bolt.Tool.Snug }),
		word(unitSlot, calc.FieldUnit, func(l *Line) *string { return (*string)(&l.Bolt.Unit) }).printed(printUnit),
	}
}
