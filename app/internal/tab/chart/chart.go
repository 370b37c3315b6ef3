// Package chart is the Chart screen: a table of torques for a wall or a van.
package chart

import (
	"bytes"
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/snug/snug/app/internal/answer"
	"github.com/snug/snug/app/internal/browser"
	"github.com/snug/snug/app/internal/editor"
	"github.com/snug/snug/app/internal/report"
	"github.com/snug/snug/app/internal/session"
	"github.com/snug/snug/app/internal/ui"
	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/chart"
	"github.com/snug/snug/calc/fastener"
	"github.com/snug/snug/internal/ask"
	"github.com/snug/snug/internal/paper"
)

// Screen is the Chart tab.
type Screen struct {
	editor.Editor
	session *session.Session
	pdf     answer.PDF
}

// New returns the screen.
func New(s *session.Session) *Screen {
	return &Screen{session: s, Editor: editor.Editor{Text: &s.Prefs.Chart,
		Parse: ask.Chart.Parse, FoldOf: func(calc.Field) string { return "setup" }}}
}

// Update answers the line.
func (s *Screen) Update() {
	s.Refresh(s.session.Style(), func() ask.Question { return ask.Question{Kind: ask.Chart} })
}

// View returns the screen.
func (s *Screen) View(k *ui.Kit) app.UI {
	controls := ui.Div("stack no-print", s.Ask(k, "Describe the chart", "M6 to M24 8.8 10.9 zinc"),
		ui.Div("folds", k.Fold(s.Folds, "setup", "Sizes, grades and surfaces", "", func() []app.UI {
			return s.setup(k)
		})))
	if !s.Answered() {
		return ui.Div("page chart", controls, ui.Div("card", s.Trouble(k, nil, nil)))
	}
	return ui.Div("page chart", controls, s.table(k), ui.List("basis", s.Answer.Chart.Basis),
		ui.Div("actions no-print",
			s.pdf.Button(k, s.session, "snug-chart", *s.Text+string(s.Answer.Chart.Unit), s.document),
			k.Button("print", "", "Print", browser.Print),
			k.Button("csv", "", "CSV", s.export), answer.ShareButton(k, s.Folds)), s.pdf.Status(),
		answer.SharePanel(k, s.session, s.Folds, func() ([]string, string) {
			return slices.Concat([]string{"Torque chart: " + s.Line.String()}, s.Answer.Chart.Basis),
				session.Link(session.Chart, s.Line.String())
		}))
}

func (s *Screen) table(k *ui.Kit) app.UI {
	c := s.Answer.Chart
	k.On("cell", s.open)
	head := append([]app.UI{ui.Text("th", "", "Size").Attr("scope", "col")}, ui.Each(c.Columns, func(_ int, col chart.Column) app.UI {
		return ui.El("th", "", ui.Text("b", "", col.Grade), ui.Text("span", "", col.Surface),
			ui.Text("span", "", col.Friction)).Attr("scope", "col")
	})...)
	rows := ui.Each(c.Rows, func(i int, row chart.Row) app.UI {
		size := ui.Text("th", "", editor.ThreadOption(row.Thread).Label).Attr("scope", "row")
		return ui.El("tr", "", append([]app.UI{size}, ui.Each(row.Cells, func(j int, cell chart.Cell) app.UI {
			return ui.El("td", "", ui.Text("button", string(cell.Result.Verdict), c.Figure(cell)).
				Attr("type", "button").Attr("data-on", "cell").Attr("data-value", strconv.Itoa(i)+" "+strconv.Itoa(j)))
		})...)...)
	})
	class := "scroller"
	if len(c.Rows) > 22 {
		class += " long"
	}
	if len(c.Columns) > 6 {
		class += " broad"
	}
	return ui.Div(class, ui.El("table", "",
		ui.Text("caption", "", "Tightening torque, "+c.Unit.Symbol()),
		ui.El("thead", "", ui.El("tr", "", head...)), ui.El("tbody", "", rows...)).Attr("id", "chart-table"))
}

// open shows the calculation behind a cell.
func (s *Screen) open(cell string) {
	down, across, _ := strings.Cut(cell, " ")
	i, _ := strconv.Atoi(down)
	j, _ := strconv.Atoi(across)
	if i < len(s.Answer.Chart.Rows) && j < len(s.Answer.Chart.Columns) {
		s.session.Prefs.Line = s.cellLine(s.Answer.Chart.Rows[i].Cells[j])
		s.session.Go(session.Torque)
	}
}

// cellLine returns the line of one cell, with the words that the chart's line set aside.
func (s *Screen) cellLine(cell chart.Cell) string {
	l := s.Line
	l.Bolt, l.Chart = cell.Request, chart.Request{}
	return l.String()
}

func (s *Screen) document() paper.Document {
	sizeName := func(t fastener.Thread) string { return editor.ThreadOption(t).Label }
	return report.ChartDocument(*s.Answer.Chart, s.Line.String(), sizeName)
}

func (s *Screen) export() {
	file := bytes.NewBufferString("\ufeff") // tells a spreadsheet that this is UTF-8
	if err := s.Answer.Chart.WriteCSV(file); err != nil {
		s.session.Say("The chart could not be written: " + err.Error())
		return
	}
	s.session.SaveFile("snug-chart.csv", "text/csv", file.Bytes(), nil)
}
