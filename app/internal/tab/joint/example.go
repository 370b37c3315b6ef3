package joint

import (
	"cmp"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/snug/snug/app/internal/ui"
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
	d, steel := b.Bolt.Thread.Diameter, joint.Material{Name: "S355"}
	return joint.Request{HeadWasher: true, NutWasher: true,
		Layers: []joint.Layer{{Thickness: round(b, d), Material: steel},
			{Thickness: round(b, 1.5*d), Material: steel}},
		AxialMax: round(b, 0.15*b.PreloadMin), Shear: round(b, 0.02*b.PreloadMin)}
}

// exampleGroup returns a bracket on a wall, with a load that hangs to one side of it and out from it.
func exampleGroup(b calc.Result) *joint.Group {
	d := b.Bolt.Thread.Diameter
	return &joint.Group{Layout: joint.Rectangle, Rows: count(2), Columns: count(2),
		PitchX: round(b, 10*d), PitchY: round(b, 7.5*d), Count: count(6), Pitch: round(b, 5*d),
		Diameter: round(b, 12.5*d),
		ShearY:   round(b, -0.06*b.PreloadMin), AtX: round(b, 5*d), AtZ: round(b, 12.5*d)}
}

const clampedParts = "the clamped parts"

// piece is some of a joint's inputs, as a text that is "" where none of them is given.
type piece struct{ name, text string }

func piecesOf(r joint.Request) []piece {
	g := cmp.Or(r.Group, new(joint.Group))
	var layers []string
	for _, layer := range r.Layers {
		layers = append(layers, layer.Thickness.String()+" "+layer.Material.Name)
	}
	spacing := map[joint.Layout]string{joint.Row: g.Count.String() + g.Pitch.String(),
		joint.Circle:    g.Count.String() + g.Diameter.String(),
		joint.Rectangle: g.Rows.String() + " " + g.Columns.String() + " " + g.PitchX.String() + g.PitchY.String()}
	return []piece{{"the bolt pattern", spacing[g.Layout]}, {clampedParts, strings.Join(layers, ", ")},
		{"the axial load", r.AxialMax.String()}, {"the shear load", r.Shear.String()},
		{"the force", g.ShearY.String()}, {"the offset to the right", g.AtX.String()},
		{"the distance from the face", g.AtZ.String()}}
}

// noteExample remembers the figures that an example has brought.
func (s *Screen) noteExample(r joint.Request) {
	prefs := &s.session.Prefs
	if prefs.Example == nil {
		prefs.Example = map[string]string{}
	}
	for _, p := range piecesOf(r) {
		if p.text != "" {
			prefs.Example[p.name] = p.text
		}
	}
}

// leftOfExample names the inputs that still have an example's figures.
func (s *Screen) leftOfExample() (names []string) {
	for _, p := range piecesOf(s.request) {
		if p.text != "" && p.text == s.session.Prefs.Example[p.name] {
			names = append(names, p.name)
		}
	}
	return names
}

// exampleNotice says which of the figures are not the user's, so that no verdict rests on them unseen.
func (s *Screen) exampleNotice(k *ui.Kit) app.UI {
	left := s.leftOfExample()
	switch {
	case left == nil:
		return nil
	case s.isExample && slices.Contains(left, clampedParts):
		return ui.Div("notice", ui.Text("p", "", "An example. Put in your own parts and loads."),
			k.Button("joint-clear", "", "Clear", s.clearExample)).Attr("id", "example")
	}
	return ui.Div("notice", ui.Text("p", "", "Still the example's: "+strings.Join(left, ", ")+"."),
		k.Button("example-keep", "", "Keep", func() {
			for _, name := range left {
				delete(s.session.Prefs.Example, name)
			}
			s.changed()
		})).Attr("id", "example")
}

func (s *Screen) clearExample() {
	r := blank()
	if r.Bolt = *s.Text; s.request.Group != nil {
		r.Group = &joint.Group{Layout: joint.Rectangle}
	}
	s.adopt(r, "Cleared the example")
	s.Folds["parts"], s.Folds["pattern"], s.Folds["loads"] = true, true, true
}
