package joint

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/snug/snug/app/internal/ui"
	"github.com/snug/snug/calc/joint"
)

// The figures that are left of an example, so that no verdict rests on them unseen.

const (
	firstLayer = "layer 1"
	spacing    = "the bolts' spacing"
	boltPlaces = "positions"
)

// input is one of those that an example fills in. Several may go by one name.
type input struct {
	key, name, value string
	isUsed           bool
}

func inputsOf(r joint.Request) []input {
	g := cmp.Or(r.Group, new(joint.Group))
	isGrid := g.Layout == joint.Rectangle
	all := []input{
		{"rows", "the rows", g.Rows.String(), isGrid}, {"columns", "the columns", g.Columns.String(), isGrid},
		{"count", "the number of bolts", g.Count.String(), g.Layout == joint.Row || g.Layout == joint.Circle},
		{"pitch_x", spacing, g.PitchX.String(), isGrid}, {"pitch_y", spacing, g.PitchY.String(), isGrid},
		{"pitch", spacing, g.Pitch.String(), g.Layout == joint.Row},
		{"diameter", spacing, g.Diameter.String(), g.Layout == joint.Circle},
		{boltPlaces, spacing, placesText(g.Bolts), g.Layout == joint.AnyPositions},
	}
	for i, layer := range r.Layers {
		name := "layer " + strconv.Itoa(i+1)
		all = append(all, input{name + " thickness", name, layer.Thickness.String(), true},
			input{name + " material", name, layer.Material.Name, true})
	}
	if r.HeadWasher && r.NutWasher {
		all = append(all, input{"washers", "the washers", "both", true})
	}
	return append(all, input{"axial", "the axial load", r.AxialMax.String(), true},
		input{"shear", "the shear load", r.Shear.String(), true}, input{"force", "the force", g.ShearY.String(), true},
		input{"x", "where it acts", g.AtX.String(), true}, input{"z", "where it acts", g.AtZ.String(), true})
}

func placesText(bolts []joint.Position) string { return strings.Trim(fmt.Sprint(bolts), "[]") }

// noteExample remembers the figures that an example has brought.
func (s *Screen) noteExample(r joint.Request) {
	prefs := &s.session.Prefs
	if prefs.Example == nil {
		prefs.Example = map[string]string{}
	}
	for _, in := range inputsOf(r) {
		if in.value != "" {
			prefs.Example[in.key] = in.value
		}
	}
}

// leftOfExample returns the inputs that still have an example's figures, and their names.
func (s *Screen) leftOfExample() (keys, names []string) {
	for _, in := range inputsOf(s.request) {
		if in.isUsed && in.value != "" && in.value == s.session.Prefs.Example[in.key] {
			keys, names = append(keys, in.key), append(names, in.name)
		}
	}
	return keys, slices.Compact(names)
}

// exampleRemark says what is left of the example, or returns "". It goes wherever the verdict does.
func (s *Screen) exampleRemark() string {
	if _, names := s.leftOfExample(); names != nil {
		return "Still the example's: " + strings.Join(names, ", ") + "."
	}
	return ""
}

// listPositions turns the pattern into a list, which is the example's if the pattern's spacing was.
func (s *Screen) listPositions(g *joint.Group) {
	g.Bolts = positionsOf(s.Answer.Joint.Group, s.Format)
	if _, names := s.leftOfExample(); slices.Contains(names, spacing) {
		s.session.Prefs.Example[boltPlaces] = placesText(g.Bolts)
	}
}

func (s *Screen) exampleNotice(k *ui.Kit) app.UI {
	keys, names := s.leftOfExample()
	switch {
	case keys == nil:
		return nil
	case s.isExample && slices.Contains(names, firstLayer):
		return ui.Div("notice", ui.Text("p", "", "An example. Put in your own parts and loads."),
			k.Button("joint-clear", "", "Clear", s.clearExample)).Attr("id", "example")
	}
	return ui.Div("notice", ui.Text("p", "", s.exampleRemark()),
		k.Button("example-keep", "", "Keep", func() {
			for _, key := range keys {
				delete(s.session.Prefs.Example, key)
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
