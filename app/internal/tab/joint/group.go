package joint

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/snug/snug/app/internal/session"
	"github.com/snug/snug/app/internal/ui"
	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/joint"
	"github.com/snug/snug/calc/unit"
)

func (s *Screen) modes(k *ui.Kit) app.UI {
	r, mode := &s.request, "one"
	if r.Group != nil {
		mode = "group"
	}
	options := []ui.Option{{Value: "one", Label: "One bolt"}, {Value: "group", Label: "A group"}}
	return k.Segments("joint-mode", "What is checked", options, mode, func(value string) {
		if value != mode {
			s.switchMode()
		}
	})
}

// switchMode sets the loads of one bolt aside for those of a group, or the other way round.
// Where none were set aside, it gives an example, which is not kept until it is changed.
func (s *Screen) switchMode() {
	r, prefs, bolt := &s.request, &s.session.Prefs, exampleBolt(*s.Text, s.session.Style())
	other, err := joint.Read([]byte(prefs.OtherJoint))
	isNew := err != nil || (other.Group == nil) == (r.Group == nil)
	if isNew && r.Group == nil {
		other = joint.Request{Group: exampleGroup(bolt)}
	} else if isNew {
		other = joint.Request{AxialMax: example(bolt).AxialMax, Shear: example(bolt).Shear}
	}
	if isNew {
		s.noteExample(other)
	}
	if !s.isExample {
		prefs.OtherJoint = compact(*r)
	}
	r.Group, r.AxialMin, r.AxialMax, r.Shear = other.Group, other.AxialMin, other.AxialMax, other.Shear
	s.Reset()
	s.Resolve()
	if s.positions, s.isExample = (positions{}), isNew; !isNew {
		s.changed()
	}
}

func (s *Screen) patternFold(k *ui.Kit) app.UI {
	g := s.request.Group
	if g == nil {
		return nil
	}
	summary := ""
	if s.Answered() {
		summary = strconv.Itoa(len(s.Answer.Joint.Group.Bolts)) + " bolts"
	}
	return k.Fold(s.Folds, "pattern", "Bolt pattern", summary, func() []app.UI {
		const anywhere = "anywhere"
		layouts := ui.Options(ui.Option{Value: string(joint.Row), Label: "In a row"},
			ui.Option{Value: string(joint.Rectangle), Label: "In a rectangle"},
			ui.Option{Value: string(joint.Circle), Label: "In a circle"},
			ui.Option{Value: anywhere, Label: "At any positions"})
		field := s.Field("pattern-layout", "Pattern")
		field.Wide = true
		picker := k.Select(field, layouts, ui.Option{Value: cmp.Or(string(g.Layout), anywhere)}, func(value string) {
			if value == anywhere && g.Bolts == nil && s.Answered() {
				s.listPositions(g)
			}
			s.edit(func() { g.Layout, s.positions = joint.Layout(strings.TrimPrefix(value, anywhere)), positions{} })()
		})
		return []app.UI{picker, ui.Div("fields wide", s.layoutFields(k, g)...)}
	})
}

func (s *Screen) layoutFields(k *ui.Kit, g *joint.Group) []app.UI {
	switch g.Layout {
	case joint.Row:
		return []app.UI{amount(k, s, "pattern-count", "Bolts", &g.Count, 4),
			amount(k, s, "pattern-pitch", "Pitch", &g.Pitch, 50),
			k.Switch("f-pattern-along", "Upright", g.Upright, func(on bool) { s.edit(func() { g.Upright = on })() })}
	case joint.Circle:
		return []app.UI{amount(k, s, "pattern-count", "Bolts", &g.Count, 4),
			amount(k, s, "pattern-diameter", "Bolt circle Ø", &g.Diameter, 50)}
	case joint.Rectangle:
		return []app.UI{amount(k, s, "pattern-rows", "Rows", &g.Rows, 2),
			amount(k, s, "pattern-pitch_y", "Row to row", &g.PitchY, 50),
			amount(k, s, "pattern-columns", "Columns", &g.Columns, 2),
			amount(k, s, "pattern-pitch_x", "Column to column", &g.PitchX, 50)}
	default:
		return s.positionFields(k, g)
	}
}

// signed returns the field for an amount that may be negative.
func signed[Q unit.Scalar](k *ui.Kit, s *Screen, f calc.Field, label string, given *unit.Given[Q], like Q, changed func()) app.UI {
	units := s.Units(like)
	if unit.DimensionOf[Q]() == unit.OfTorque {
		units = append(units, "kNm", "kip-ft", "kip-in")
	}
	return ui.Amount(k, &s.Form, ui.Number{Field: s.Field(f, label), Units: units, Signed: true}, given, changed)
}

func negated(g unit.Given[unit.Force]) unit.Given[unit.Force] {
	g.Number = 0 - g.Number // which leaves no negative zero
	return g
}

func (s *Screen) groupLoadsFold(k *ui.Kit, g *joint.Group) app.UI {
	summary := ""
	if force := math.Hypot(math.Hypot(float64(g.ShearX.Or(0)), float64(g.ShearY.Or(0))), float64(g.Axial.Or(0))); force > 0 {
		summary = s.Format.Show(unit.Force(force))
	}
	heading := func(text string) app.UI { return ui.Text("h3", "wide", text) }
	return k.Fold(s.Folds, "loads", "Load on the part", summary, func() []app.UI {
		down, r := negated(g.ShearY), &s.request
		return []app.UI{
			heading("The force, as in the drawing. A minus turns it round."),
			signed(k, s, "loads-shear_y", "Down", &down, 1e4, func() {
				g.ShearY = negated(down)
				s.changed()
			}),
			signed(k, s, "loads-shear_x", "To the right", &g.ShearX, 1e4, s.changed),
			signed(k, s, "loads-axial", "Pulling it off", &g.Axial, 1e4, s.changed),
			heading("Where it acts, from the bolts' centre (+)"),
			signed(k, s, "loads-x", "To the right by", &g.AtX, 100, s.changed),
			signed(k, s, "loads-y", "Above by", &g.AtY, 100, s.changed),
			signed(k, s, "loads-z", "Out from the face", &g.AtZ, 100, s.changed),
			heading("Any further moments"),
			signed(k, s, "loads-torsion", "Anticlockwise", &g.Torsion, 1e6, s.changed),
			signed(k, s, "loads-moment_x", "Lifting the top", &g.MomentX, 1e6, s.changed),
			signed(k, s, "loads-moment_y", "Lifting the left", &g.MomentY, 1e6, s.changed),
			heading("How it is borne"), s.lowestPicker(k, g), s.tippingFields(k, g),
			amount(k, s, joint.FieldFriction, "Friction, part on part", &r.Friction, 0.1),
			amount(k, s, joint.FieldPlanes, "Slip planes", &r.Planes, 1),
		}
	})
}

func (s *Screen) lowestPicker(k *ui.Kit, g *joint.Group) app.UI {
	options := ui.Options(ui.Option{Value: "100%", Label: "Is steady"}, ui.Option{Value: "0%", Label: "Comes and goes"},
		ui.Option{Value: "-100%", Label: "Reverses"})
	chosen, field := cmp.Or(g.Lowest.String(), "0%"), s.Field("loads-lowest", "The load")
	field.Wide = true
	return k.Select(field, options, ui.Option{Value: chosen, Label: "Falls to " + chosen}, func(value string) {
		s.edit(func() { g.Lowest, _ = unit.Parse[unit.Share](value) })() // one of the options
	})
}

func (s *Screen) tippingFields(k *ui.Kit, g *joint.Group) app.UI {
	options := ui.Options(ui.Option{Value: "centroid", Label: "Bends about the bolts' centre"},
		ui.Option{Value: "edge", Label: "Tips about its edge"})
	chosen, field := "centroid", s.Field("loads-tips", "Under a moment, the part")
	if field.Wide = true; g.Tips {
		chosen = "edge"
	}
	return ui.Div("fields wide",
		k.Select(field, options, ui.Option{Value: chosen}, func(value string) {
			s.edit(func() { g.Tips, g.Edge = value == "edge", unit.Given[unit.Length]{} })()
		}),
		ui.When(g.Tips, func() app.UI { return amount(k, s, "loads-edge", "Last bolt to edge", &g.Edge, 20) }),
		ui.Text("p", "note wide", "It bends while the preload keeps the whole joint closed. "+
			"A stiff part tips once its bolts are slack, or the joint has opened."))
}

// eachBolt returns the loads on every bolt of a group.
func eachBolt(g *joint.GroupResult, f unit.Format) app.UI {
	cells := func(tag string, texts ...string) app.UI {
		return ui.El("tr", "", ui.Each(texts, func(_ int, text string) app.UI { return ui.Text(tag, "", text) })...)
	}
	rows := ui.Each(g.Bolts, func(i int, b joint.GroupBolt) app.UI {
		return cells("td", b.Verdict.Mark()+" "+strconv.Itoa(i+1), f.Show(b.Shear), f.Show(b.Greatest))
	})
	return ui.El("table", "wide each-bolt", ui.El("thead", "", cells("th", "Bolt", "Shear", "Tension")),
		ui.El("tbody", "", rows...)).Attr("id", "each-bolt")
}

func (s *Screen) boltUpButton(k *ui.Kit) app.UI {
	text, ok := s.Answer.BoltUpLine()
	return ui.When(ok, func() app.UI {
		return k.Button("to-bolt-up", "", "Open in Bolt-up", func() {
			s.session.Prefs.BoltUp = text
			s.session.Go(session.BoltUp)
		})
	})
}
