package joint

import (
	"strconv"

	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/joint"
	"github.com/snug/snug/calc/unit"
	"github.com/snug/snug/internal/ask"
)

// exampleBolt is the bolt that an example is made for: the user's, if their line has one.
func exampleBolt(text string, style unit.Style) calc.Result {
	a, err := ask.Question{Line: text, Kind: ask.Bolt}.Answer(style)
	if err != nil || !a.Bolt.Sized {
		a, _ = ask.Question{Line: "M12 8.8 zinc", Kind: ask.Bolt}.Answer(style)
	}
	return a.Bolt
}

// round returns a quantity to two figures, as somebody might type it.
func round[Q unit.Scalar](b calc.Result, q Q) unit.Given[Q] {
	return unit.Rounded(b.Format.Digits(2), q)
}

func count(n float64) unit.Given[unit.Number] { return unit.Of[unit.Number](n, unit.Plain) }

// example returns a joint that suits a bolt.
func example(b calc.Result) joint.Request {
	d, steel, axial := b.Bolt.Thread.Diameter, joint.Material{Name: "S355"}, round(b, 0.15*b.PreloadMin)
	shear := axial // in the same unit, so that neither is typed over in the other's
	shear.Number, _ = strconv.ParseFloat(strconv.FormatFloat(axial.Number/7.5, 'g', 2, 64), 64)
	return joint.Request{HeadWasher: true, NutWasher: true,
		Layers: []joint.Layer{{Thickness: round(b, d), Material: steel},
			{Thickness: round(b, 1.5*d), Material: steel}},
		AxialMax: axial, Shear: shear}
}

// exampleGroup returns a bracket on a wall, with a load that hangs to one side of it and out from it.
func exampleGroup(b calc.Result) *joint.Group {
	d := b.Bolt.Thread.Diameter
	return &joint.Group{Layout: joint.Rectangle, Rows: count(2), Columns: count(2),
		PitchX: round(b, 10*d), PitchY: round(b, 7.5*d), Count: count(6), Pitch: round(b, 5*d),
		Diameter: round(b, 12.5*d),
		ShearY:   round(b, -0.06*b.PreloadMin), AtX: round(b, 5*d), AtZ: round(b, 12.5*d)}
}
