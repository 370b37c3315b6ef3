package boltup

import (
	"slices"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/snug/snug/app/internal/answer"
	"github.com/snug/snug/app/internal/browser"
	"github.com/snug/snug/app/internal/draw"
	"github.com/snug/snug/app/internal/report"
	"github.com/snug/snug/app/internal/ui"
	"github.com/snug/snug/calc/flange"
	"github.com/snug/snug/internal/paper"
)

func (s *Screen) sheetFold(k *ui.Kit) app.UI {
	if !s.Answered() {
		return nil
	}
	return k.Fold(s.Folds, "sheet", "Sequence sheet", "PDF", func() []app.UI {
		document := func() paper.Document { return report.SequenceDocument(*s.plan(), s.tidyLine()) }
		state := s.tidyLine() + string(s.session.Style().Torque)
		return []app.UI{ui.Div("wide stack",
			ui.Div("actions", s.pdf.Button(k, s.session, answer.FileName("sequence "+s.plan().Name), state, document),
				k.Button("print", "", "Print", browser.Print)), s.pdf.Status(), s.sheet())}
	})
}

// sheet returns the whole plan, to be printed and ticked off.
func (s *Screen) sheet() app.UI {
	p := s.plan()
	return ui.Div("sheet stack",
		ui.Text("h3", "", strings.TrimSuffix(p.Title()+" · "+p.Bolt.Bolt.Seat.Drive, " · ")),
		ui.Note(s.tidyLine()),
		ui.Picture("", draw.Pattern(p.Layout, draw.Progress{})),
		ui.El("ol", "working", ui.Each(p.Passes, func(_ int, pass flange.Pass) app.UI {
			return ui.El("li", "", ui.Div("row", ui.Text("span", "", "☐ "+pass.Name+": "+pass.Kind.How()),
				ui.Text("b", "", report.SheetFigure(*p, pass))),
				ui.Text("p", "order", flange.OrderText(pass.Order, p.Tools)))
		})...),
		ui.List("basis", slices.Concat([]string{p.OrderFrom, "The target is " + p.Governs + "."}, p.Lines())),
		ui.Text("p", "print-only sign-off",
			"Joint ____________  Wrench ____________  By ____________  Date ____________"))
}
