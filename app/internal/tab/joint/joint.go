// Package joint is the Joint screen: whether the Torque screen's bolt holds
// its joint in service.
package joint

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/snug/snug/app/internal/answer"
	"github.com/snug/snug/app/internal/browser"
	"github.com/snug/snug/app/internal/draw"
	"github.com/snug/snug/app/internal/editor"
	"github.com/snug/snug/app/internal/session"
	"github.com/snug/snug/app/internal/ui"
	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/joint"
	"github.com/snug/snug/calc/unit"
	"github.com/snug/snug/internal/ask"
)

// Screen is the Joint tab.
type Screen struct {
	editor.Editor
	session *session.Session

	file      string // the text that request was read from
	fileErr   error
	request   joint.Request
	isExample bool
	positions positions
	sizing    func() app.UI // the answer to "Size it for me", until an input changes
}

// New returns the screen.
func New(s *session.Session) *Screen {
	screen := &Screen{session: s, Editor: editor.Editor{Lubricants: &s.Prefs.Lubricants,
		Text: &s.Prefs.Line, Parse: ask.Joint.Parse, FoldOf: foldOf, Folds: ui.Folds{}}}
	for _, name := range []string{"pattern", "parts", "loads", "figures", "assumptions", "working"} {
		screen.Folds[name] = browser.IsWide()
	}
	screen.request, screen.isExample = example(exampleBolt(s.Prefs.Line, s.Style())), true
	if s.Prefs.Joint == "" {
		screen.noteExample(screen.request)
	}
	return screen
}

func blank() joint.Request {
	steel := joint.Layer{Material: joint.Material{Name: "mild steel"}}
	return joint.Request{Layers: []joint.Layer{steel, steel}}
}

func foldOf(f calc.Field) string {
	prefix, _, _ := strings.Cut(string(f), "-")
	switch {
	case slices.Contains([]string{"parts", "details", "loads", "temperature", "pattern"}, prefix):
		return prefix
	case slices.Contains([]calc.Field{calc.FieldSize, calc.FieldGrade, calc.FieldSurface,
		calc.FieldTarget, calc.FieldK, calc.FieldThreadMu, calc.FieldMethod, calc.FieldScatter}, f):
		return "tightening"
	}
	return editor.BoltFoldOf(f)
}

// changed keeps the joint after an edit of it.
func (s *Screen) changed() {
	s.file, s.fileErr, s.isExample = compact(s.request), nil, false
	s.session.Prefs.Joint = s.file
	s.Resolve()
}

// compact returns a joint without its bolt, on one line.
func compact(r joint.Request) string {
	r.Bolt = ""
	var text strings.Builder
	for row := range strings.Lines(string(r.File())) {
		text.WriteString(strings.Replace(strings.TrimSpace(row), `": `, `":`, 1))
	}
	return text.String()
}

// adopt takes a whole joint, with its bolt, and offers the way back.
func (s *Screen) adopt(r joint.Request, message string) {
	before := s.whole()
	set := func(r joint.Request) {
		s.request, s.positions = r, positions{}
		s.Set(r.Bolt)
		s.changed()
	}
	set(r)
	s.session.Offer(session.Toast{Text: message, Action: "Undo", Do: func() { set(before) }})
}

func (s *Screen) whole() joint.Request {
	r := s.request
	r.Bolt = *s.Text
	return r
}

func (s *Screen) question() ask.Question {
	s.sizing = nil
	return ask.Question{Kind: ask.Joint, Joint: &s.request}
}

// Update checks the joint.
func (s *Screen) Update() {
	if s.file != s.session.Prefs.Joint { // a link or a saved job has brought another joint
		s.file, s.isExample, s.positions = s.session.Prefs.Joint, false, positions{}
		s.request, s.fileErr = joint.Read([]byte(s.file))
		if s.fileErr != nil {
			s.request = blank()
		}
		s.Reset()
		s.Resolve()
	}
	s.Refresh(s.session.Style(), s.question)
	s.Err = cmp.Or(s.fileErr, s.positions.problem, s.Err)
	if s.Err != nil {
		bolt, _ := ask.Question{Line: *s.Text, Kind: ask.Bolt}.Answer(s.session.Style())
		s.Answer.Bolt = bolt.Bolt // for the bolt's pickers to show
	}
}

// View returns the screen.
func (s *Screen) View(k *ui.Kit) app.UI {
	var notes calc.Notes
	if s.Answered() {
		notes = s.Answer.Notes
	}
	more := k.MoreSettings(s.Folds, "heat, bolt, hole", []string{"temperature", "tightening", "bolt", "details"}, func() []app.UI {
		return []app.UI{s.temperatureFold(k), s.tighteningFold(k), s.BoltFold(k), s.detailsFold(k)}
	})
	return answer.Screen{
		Asking: ui.Div("stack", s.modes(k), s.Ask(k, "Describe the bolt", "M16x80 10.9 mu 0.12 vdi"),
			s.exampleNotice(k)),
		Answer: []app.UI{s.head(), answer.Body(s.body(k))},
		Inputs: []app.UI{ui.Div("folds", s.patternFold(k), s.partsFold(k), s.loadsFold(k), more),
			ui.Div("", answer.Warnings(k, notes, true, nil),
				ui.When(s.Answered(), func() app.UI { return ui.Note(s.Answer.Joint.Scope()) }))},
		Actions: s.actions(k),
		Assumed: s.Assumptions(k),
		Reasons: []app.UI{s.figuresFold(k), answer.Working(k, s.Folds, notes, "")},
	}.View("")
}

func (s *Screen) head() app.UI {
	if !s.Answered() {
		return ui.Div("answer brief", ui.Text("p", "", "No answer yet"), ui.Text("span", "", "").Attr("id", "torque")).
			Attr("id", "answer").Attr("role", "status")
	}
	b := s.Answer.Bolt
	return ui.Div("answer brief "+string(s.Answer.Verdict), answer.Verdict(s.Answer.Notes),
		ui.El("p", "", app.Text("at a torque of "), ui.Text("b", "", b.Format.Show(b.Torque)).Attr("id", "torque"))).
		Attr("id", "answer").Attr("role", "status")
}

func (s *Screen) body(k *ui.Kit) app.UI {
	r := s.Answer.Joint
	if s.Answered() {
		return ui.Div("stack",
			picture(r),
			ui.El("ul", "checks",
				ui.Each(r.Checks, func(_ int, c joint.Check) app.UI { return checkRow(c, r.Format) })...).
				Attr("aria-label", "Safety factors"),
			ui.Note(r.Mend), answer.Warnings(k, r.Notes, false, nil))
	}
	// A joint that has just been begun is not a mistake.
	if e, ok := errors.AsType[*calc.Error](s.Err); ok && !slices.ContainsFunc(s.request.Layers, func(l joint.Layer) bool { return l.Thickness.IsSet() }) &&
		strings.HasSuffix(string(e.Field), "thickness") {
		return ui.Note("Give the thickness of each clamped part below. The rest has defaults.")
	}
	return s.Trouble(k, nil, nil)
}

func picture(r *joint.Result) app.UI {
	if r.Group != nil {
		return ui.Div("", ui.Picture("", draw.Group(*r.Group, r.Format)), ui.Note(r.Group.Method)).Attr("id", "group")
	}
	return ui.When(!r.Open, func() app.UI { return ui.Picture("", draw.Diagram(*r)) })
}

func checkRow(c joint.Check, f unit.Format) app.UI {
	name := ui.Text("span", "", editor.Capital(string(c.Kind)))
	if c.Skipped != "" {
		return ui.El("li", "", name, ui.Text("span", "note", c.Skipped)).Attr("id", "check-"+string(c.Kind))
	}
	return ui.El("li", "", name, ui.Picture("", draw.Bar(c)), ui.Text("b", "", c.Verdict().Mark()+" "+c.Figure(f))).
		Attr("id", "check-"+string(c.Kind))
}

func (s *Screen) figuresFold(k *ui.Kit) app.UI {
	if !s.Answered() {
		return nil
	}
	return k.Fold(s.Folds, "figures", "Forces and stiffness", "", func() []app.UI {
		var pairs []string
		for _, figure := range s.Answer.Joint.Figures() {
			pairs = append(pairs, figure[0], figure[1])
		}
		g := s.Answer.Joint.Group
		return []app.UI{answer.Facts(pairs...), ui.When(g != nil, func() app.UI { return eachBolt(g, s.Format) })}
	})
}

func (s *Screen) sizeIt(k *ui.Kit) {
	sizing, err := joint.Size(s.whole(), s.session.Style())
	s.sizing = func() app.UI {
		if err != nil {
			return ui.Text("p", "", err.Error())
		}
		return ui.Div("stack", ui.Text("p", "", sizing.Summary()),
			k.Button("size-use", "primary", "Use this bolt",
				func() { s.adopt(sizing.Request, "The bolt is now "+sizing.Request.Bolt) }))
	}
	k.Focus("sizing")
}

func (s *Screen) actions(k *ui.Kit) app.UI {
	open := k.FileButton("joint-open", "Open a file", func() {
		s.session.OpenFile("joint-open", func(name string, content []byte) {
			r, err := joint.Read(content)
			if err != nil {
				s.sizing = func() app.UI { return ui.Text("p", "verdict danger", "✕ "+name+": "+err.Error()) }
				return
			}
			s.adopt(r, "Opened "+name)
		})
	})
	panel := ui.When(s.sizing != nil, func() app.UI {
		return ui.Div("card", s.sizing()).Attr("id", "sizing").Attr("tabindex", "-1").Attr("role", "status")
	})
	if !s.Answered() {
		return ui.Div("stack", ui.Div("actions", open), panel)
	}
	return ui.Div("stack",
		ui.Div("actions", k.Button("size-it", "", "Size it for me", func() { s.sizeIt(k) }),
			answer.SaveButton(k, s.session,
				func() session.Saving {
					return session.Saving{Line: s.Line.String(), JointFile: compact(s.request), Description: s.exampleRemark()}
				})),
		panel, s.boltUpButton(k),
		ui.Div("actions", answer.ShareButton(k, s.Folds), k.Button("joint-save", "", "Save a file", func() {
			s.session.SaveFile("joint.json", "application/json", s.whole().File(), nil)
		}), open),
		answer.SharePanel(k, s.session, s.Folds, func() ([]string, string) {
			lines := slices.Concat(s.Answer.Summary(), s.Answer.Lines())
			if remark := s.exampleRemark(); remark != "" {
				lines = slices.Insert(lines, 0, remark)
			}
			return lines, session.JointLink(s.Line.String(), compact(s.request))
		}))
}
