// Package editor keeps an ask box and its pickers in step. The line is the only
// state: a picker changes the parsed request, which is printed back into the box.
package editor

import (
	"errors"
	"net/url"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/snug/snug/app/internal/browser"
	"github.com/snug/snug/app/internal/session"
	"github.com/snug/snug/app/internal/ui"
	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/line"
	"github.com/snug/snug/calc/unit"
	"github.com/snug/snug/internal/ask"
)

// Editor edits one line.
type Editor struct {
	ui.Form
	Folds      ui.Folds
	Text       *string             // lives in the preferences
	Lubricants *session.Lubricants // likewise; nil on a screen that offers none
	Line       line.Line
	Parse      func(string) (line.Line, error)
	// FoldOf names the fold in which a field's control lies, or "".
	FoldOf func(calc.Field) string

	// Refresh sets these.
	Answer ask.Answer
	Err    error

	asked         ask.Question
	lubricantName string // that is being typed
	parseErr      error
	parsed        string
	style         unit.Style
	solved        bool
	typing        bool // the last edit was a keystroke in the ask box
}

// Refresh answers the line, if it or the style has changed since it last did.
// question says what the screen asks of it.
func (e *Editor) Refresh(style unit.Style, question func() ask.Question) {
	if e.Folds == nil {
		isWide := browser.IsWide()
		e.Folds = ui.Folds{"assumptions": isWide, "working": isWide, "setup": isWide}
	}
	if !e.solved && e.parsed == "" || *e.Text != e.parsed {
		e.Reset()
		e.read()
	}
	if e.solved && style == e.style {
		return
	}
	e.asked = question()
	e.asked.Line = *e.Text
	e.style, e.solved, e.Answer, e.Err = style, true, ask.Answer{}, e.parseErr
	if e.Err == nil {
		e.Answer, e.Err = e.asked.AnswerParsed(e.Line, style)
	}
	e.Format = e.Answer.Format
	if e.Err != nil {
		e.Format = style.For(e.Line.Bolt.Thread.Inch)
	}
}

// Resolve makes the next [Editor.Refresh] solve again.
func (e *Editor) Resolve() { e.solved = false }

func (e *Editor) read() {
	e.Line, e.parseErr = e.Parse(*e.Text)
	e.parsed, e.solved = *e.Text, false
}

// Answered reports whether the result stands for what the screen shows.
func (e *Editor) Answered() bool {
	_, problem := e.Problem()
	return e.Err == nil && problem == ""
}

// Set replaces the whole line.
func (e *Editor) Set(text string) {
	*e.Text, e.typing = text, false
	e.Reset()
	e.read()
}

// Changed prints the line again, after a number field has changed its request.
func (e *Editor) Changed(f calc.Field) {
	e.Line.Settle(f)
	*e.Text, e.typing = e.Line.String(), false
	e.read()
}

// Picked is [Editor.Changed] for a picker, which also makes half-typed numbers moot.
func (e *Editor) Picked(f calc.Field) {
	e.Reset()
	e.Changed(f)
}

// Adopt takes the request that the user probably meant.
func (e *Editor) Adopt(r calc.Request) {
	e.Line.Bolt = r
	e.Picked(calc.FieldTarget)
}

// ControlID returns the id of a field's control.
func ControlID(f calc.Field) string { return "f-" + string(f) }

// Reveal unfolds a field's control and moves the focus to it.
func (e *Editor) Reveal(k *ui.Kit, f calc.Field) {
	if fold := e.FoldOf(f); fold != "" {
		e.Folds[fold] = true
	}
	k.Focus(ControlID(f))
}

// blamed returns the field that the error is about.
func (e *Editor) blamed() calc.Field {
	if err, ok := errors.AsType[*calc.Error](e.Err); ok {
		return err.Field
	}
	if err, ok := errors.AsType[*line.Error](e.Err); ok {
		return err.Field
	}
	return ""
}

// Field describes the control of a field, marked if it is assumed or wrong.
func (e *Editor) Field(f calc.Field, label string) ui.Field {
	field := ui.Field{ID: ControlID(f), Label: label, Assumed: e.Answer.IsAssumed(f)}
	if e.blamed() == f && !e.typing && *e.Text != "" {
		field.Problem = e.Err.Error()
	}
	return field
}

// Number returns the field for one amount of the line. like is the value that
// stands in it while it is empty, or else any value of a typical size.
func Number[Q unit.Scalar](k *ui.Kit, e *Editor, f calc.Field, label string, given *unit.Given[Q], like Q) app.UI {
	n := ui.Number{Field: e.Field(f, label), Units: e.Units(like)}
	if n.Assumed && like != 0 {
		n.Hint = e.Format.Figure(like)
	}
	return ui.Amount(k, &e.Form, n, given, func() { e.Changed(f) })
}

// Needed is [Number] for an amount that a picker has asked for, and that cannot
// be left empty. suffix tells it from the picker.
func Needed[Q unit.Scalar](k *ui.Kit, e *Editor, f calc.Field, suffix, label string, given *unit.Given[Q]) app.UI {
	if !given.IsSet() {
		return nil
	}
	n := ui.Number{Field: e.Field(f, label), Units: e.Units(given.Value()), Required: true}
	n.ID += suffix
	return ui.Amount(k, &e.Form, n, given, func() { e.Changed(f) })
}

// Choice returns the picker of a word of the line. Its first option shows while
// there is no word, and one with the value of [None] takes the word away.
func Choice[S ~string](k *ui.Kit, e *Editor, f calc.Field, label string, word *S, options ...ui.Option) app.UI {
	chosen := options[0]
	if *word != "" {
		chosen = ui.Option{Value: string(*word), Label: string(*word)}
	}
	return k.Select(e.Field(f, label), ui.Options(options...), chosen, func(value string) {
		*word = S(value)
		if value == None.Value {
			*word = ""
		}
		e.Picked(f)
	})
}

// Flag returns the switch for a word that the line has or lacks.
func (e *Editor) Flag(k *ui.Kit, f calc.Field, suffix, label string, on *bool) app.UI {
	return ui.Div("wide", k.Switch(ControlID(f)+suffix, label, *on, func(now bool) {
		*on = now
		e.Picked(f)
	}))
}

// Ask returns the ask box.
func (e *Editor) Ask(k *ui.Kit, label, hint string) app.UI {
	k.On("ask:enter", func(string) {
		e.typing = false
		browser.Blur("ask")
	})
	box := ui.Div("ask",
		k.Box("ask", *e.Text, func(text string) {
			e.Set(lineOf(text))
			e.typing = true
		}).Attr("type", "text").Attr("aria-label", label).Attr("placeholder", hint).Attr("enterkeyhint", "done").
			Attr("autocapitalize", "off").Attr("autocorrect", "off").Attr("spellcheck", "false"),
		k.Button("ask-clear", "", "✕", func() {
			e.Set("")
			k.Focus("ask")
		}).Attr("aria-label", "Clear the line"))
	return ui.Div("asking", box, e.unused(k), e.namedLubricants(k))
}

// unused shows the words that were set aside, and the endings of one that may be half typed.
func (e *Editor) unused(k *ui.Kit) app.UI {
	words := e.Line.Unused()
	if len(words) == 0 {
		return nil
	}
	var endings []line.Fix
	mayBeUnfinished := e.typing && e.Answered() && e.Answer.Verdict != calc.OK &&
		strings.HasSuffix(*e.Text, words[len(words)-1])
	if mayBeUnfinished {
		endings = line.Complete(*e.Text, nil)
	}
	return ui.Div("",
		ui.El("p", "note unused", ui.Text("b", "", "Not used: "), app.Text(strings.Join(words, ", "))).
			Attr("id", "unused"),
		e.Offers(k, "complete", endings[:min(len(endings), 2)]))
}

// lineOf returns the line of a pasted link, and any other text as it is. An
// installed app on an iPhone can take a link in no other way.
func lineOf(text string) string {
	if !strings.HasPrefix(text, "http") {
		return text
	}
	if link, err := url.Parse(strings.TrimSpace(text)); err == nil && link.Query().Has("q") {
		return link.Query().Get("q")
	}
	return text
}

// Offers returns lines that a tap puts into the ask box.
func (e *Editor) Offers(k *ui.Kit, id string, fixes []line.Fix) app.UI {
	return ui.Div("chips", ui.Each(fixes, func(i int, fix line.Fix) app.UI {
		return k.Button(ui.ID(id, i), "chip", fix.Label, func() {
			wasTyping := e.typing
			e.Set(fix.Line)
			e.typing = wasTyping && strings.HasSuffix(fix.Line, " ")
			if e.typing {
				k.Focus("ask")
			}
		})
	})...)
}

// Lines returns whole lines under a heading, or nil if there are none.
func (e *Editor) Lines(k *ui.Kit, id, heading string, lines []string) app.UI {
	var fixes []line.Fix
	for _, text := range lines {
		fixes = append(fixes, line.Fix{Label: text, Line: text})
	}
	return ui.When(len(lines) > 0, func() app.UI { return ui.Div("", ui.Note(heading), e.Offers(k, id, fixes)) })
}

// Trouble says why there is no answer, and offers ways on. An empty box offers
// examples, and a half-typed word its completions.
func (e *Editor) Trouble(k *ui.Kit, recent, examples []string) app.UI {
	if id, problem := e.Problem(); problem != "" {
		return ui.Div("", problemText(problem), k.Button("reveal", "chip", "Show the field", func() {
			e.Reveal(k, calc.Field(strings.TrimPrefix(id, "f-")))
		}))
	}
	if strings.TrimSpace(*e.Text) == "" && len(examples) > 0 {
		return ui.Div("", e.Lines(k, "recent", "Recent", recent), e.Lines(k, "example", "Try one of these", examples))
	}
	if e.typing {
		if endings := line.Complete(*e.Text, e.Err); len(endings) > 0 {
			return ui.Div("", ui.Note("Keep typing, or tap one:"), e.Offers(k, "complete", endings))
		}
	}
	var fixes []line.Fix
	message := problemText(e.Err.Error())
	if err, ok := errors.AsType[*line.Error](e.Err); ok {
		fixes = err.Fixes
		if err.Unfinished && e.typing {
			message = ui.Note(err.Message)
		}
	}
	field := e.blamed()
	if field == calc.FieldSize && e.Line.Bolt.Thread.Diameter == 0 && len(fixes) == 0 {
		message = ui.Note(e.Err.Error())
	}
	return ui.Div("", message, e.Offers(k, "fix", fixes), ui.When(len(fixes) == 0 && e.FoldOf(field) != "" && !e.Folds[e.FoldOf(field)], func() app.UI {
		return k.Button("reveal", "chip", "Show the field", func() { e.Reveal(k, field) })
	}))
}

func problemText(text string) app.UI {
	return ui.Text("p", "verdict danger", "✕ "+text).Attr("id", "problem").Attr("role", "alert")
}

// Assumptions returns the fold that lists what the line says and what was
// assumed. A tap on either goes to its control.
func (e *Editor) Assumptions(k *ui.Kit) app.UI {
	summary := "none"
	if n := len(e.Answer.Assumed); n > 0 {
		summary = e.Format.Sprintf("%d", n)
	} else if e.Err != nil {
		summary = ""
	}
	return k.Fold(e.Folds, "assumptions", "Assumptions", summary, func() []app.UI {
		return []app.UI{
			Heading("Read from your line"),
			ui.Div("chips wide", ui.Each(e.Line.Parts(), func(i int, p line.Part) app.UI {
				return k.Button(ui.ID("part", i), "chip", strings.TrimSuffix(p.Text, ","),
					func() { e.Reveal(k, p.Field) })
			})...),
			ui.Div("chips wide", ui.Each(e.Answer.Assumed, func(i int, a calc.Assumption) app.UI {
				return k.Press(ui.ID("assumed", i), "chip assumed", func() { e.Reveal(k, a.Field) },
					ui.Text("b", "", "Assumed: "), app.Text(a.Text))
			})...),
		}
	})
}
