// Package answer shows what every result has: the figure, the verdict, the
// warnings, the working, and a way to share them.
package answer

import (
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/snug/snug/app/internal/ui"
	"github.com/snug/snug/calc"
)

// Body returns the rest of the answer's card.
func Body(children ...app.UI) app.HTMLElem {
	return ui.Div("answer-body", children...).Attr("id", "answer-body")
}

// Verdict returns the verdict with its reason.
func Verdict(n calc.Notes) app.UI {
	return ui.El("p", "verdict "+string(n.Verdict), withPercentKept(n.Verdict.Mark()+" "+n.Headline())...).
		Attr("id", "verdict").Attr("aria-live", "polite")
}

// withPercentKept returns a text in which no line breaks between the first percentage and its sign.
func withPercentKept(text string) []app.UI {
	const sign = " %"
	before, after, found := strings.Cut(text, sign)
	if !found {
		return []app.UI{app.Text(text)}
	}
	figure := strings.LastIndexByte(before, ' ') + 1
	return []app.UI{app.Text(before[:figure]), ui.Text("span", "together", before[figure:]+sign), app.Text(after)}
}

// Warnings returns the warnings of a result, or else its advice. meant is
// called with what the user probably meant, if that is tapped.
func Warnings(k *ui.Kit, n calc.Notes, advice bool, meant func(calc.Request)) app.UI {
	var views []app.UI
	for i, w := range n.Warnings {
		if advice != (w.Level == calc.OK) {
			continue
		}
		text := w.Text
		if !advice {
			text = w.Level.Mark() + " " + text
		}
		views = append(views, ui.El("li", string(w.Level), app.Text(text), ui.When(w.Meant != nil && meant != nil, func() app.UI {
			return k.Button(ui.ID("meant", i), "chip", "Yes, change it", func() { meant(*w.Meant) })
		})))
	}
	return ui.When(len(views) > 0, func() app.UI { return ui.El("ul", "warnings", views...) })
}

// Working returns the fold with every step of a result.
func Working(k *ui.Kit, folds ui.Folds, n calc.Notes, summary string) app.UI {
	if len(n.Working) == 0 {
		return nil
	}
	if summary == "" {
		summary = strconv.Itoa(len(n.Working)) + " steps"
	}
	return k.Fold(folds, "working", "Working", summary, func() []app.UI {
		return []app.UI{ui.El("ol", "working wide", ui.Each(n.Working, func(_ int, s calc.Step) app.UI {
			inputs, result := s.Values(n.Format)
			return ui.El("li", "",
				ui.Div("row", ui.Text("span", "", s.Name), ui.Text("b", "", result)),
				ui.Text("p", "formula", s.Equation()), ui.Note(inputs), ui.Text("p", "note source", s.Source))
		})...)}
	})
}

// Facts returns names and their values, in two columns. Pairs whose value is
// empty are left out.
func Facts(pairs ...string) app.UI {
	var rows []app.UI
	for i := 0; i < len(pairs); i += 2 {
		if pairs[i+1] != "" {
			rows = append(rows, ui.Div("row", ui.Text("dt", "", pairs[i]), ui.Text("dd", "", pairs[i+1])))
		}
	}
	return ui.El("dl", "facts wide", rows...)
}
