package boltup

import (
	"slices"
	"strings"
	"time"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/snug/snug/app/internal/book"
	"github.com/snug/snug/app/internal/browser"
	"github.com/snug/snug/app/internal/ui"
	"github.com/snug/snug/calc/flange"
	"github.com/snug/snug/calc/unit"
)

// The screens at which a run stops: to pick the wrench, and to set it.

func today() string { return browser.Now().Format(time.DateOnly) }

func (g *guide) frame(children ...app.UI) app.UI {
	return ui.Div("page guide", children...).Attr("id", "guide").Attr("aria-busy", g.stored.IsWriting())
}

// settings returns the least and the greatest setting of a run, in words.
func (r *run) settings(f unit.Format) string {
	var all []unit.Torque
	for _, pass := range r.Passes {
		if pass.usesWrench() {
			all = append(all, pass.Setting)
		}
	}
	if slices.Min(all) == slices.Max(all) {
		return f.Show(all[0])
	}
	return f.Sprintf("%s to %s", slices.Min(all), slices.Max(all))
}

func (g *guide) choice(k *ui.Kit, r *run) app.UI {
	f, store := g.format(r), g.session.Book()
	pick := func(kit ...book.Wrench) func() { return g.tap(r, "forward", func() { r.equip(kit) }) }
	wrenches := ui.Each(store.Wrenches(), func(i int, w *book.Wrench) app.UI {
		doubt := sentences(w.TooCoarse(r.Passes[0].Accuracy), w.Doubt(today()))
		if beyond := r.beyond(*w); beyond != nil {
			doubt = sentences("Out of its range: "+strings.Join(beyond, ", ")+".", doubt)
		}
		state := ui.Text("span", "note", "✓ In calibration, and in range for every pass")
		if doubt != "" {
			state = ui.Text("span", "exception", "! "+doubt)
		} else if !w.Min.IsSet() || !w.Max.IsSet() {
			state = ui.Text("span", "note", "In calibration. Its range is not known in full")
		}
		return ui.El("li", "", k.Press(ui.ID("wrench", i), "item", pick(*w),
			ui.Div("row", ui.Text("b", "", w.Name()), ui.Text("span", "state", w.Range(f))), state))
	})
	form := g.adding.View(k, g.session, f, func(w book.Wrench) {
		r.equip([]book.Wrench{w})
		g.save(r)
	})
	return g.frame(g.problemOf(r), ui.Div("stack choice", ui.Text("h2", "", "Which wrench?"),
		ui.Note(r.name()+" needs "+r.settings(f)+"."), form,
		ui.When(form == nil, func() app.UI {
			return ui.Div("stack", ui.El("ul", "items", wrenches...), ui.Div("actions",
				k.Button("add-wrench", "", "Add a wrench", func() { g.adding.Open(k) }),
				k.Button("no-wrench", "", "Go on without one", pick())))
		})))
}

// pause shows the next setting and nothing else, so that it cannot be missed.
func (g *guide) pause(k *ui.Kit, r *run) app.UI {
	pass := r.Passes[r.Pass]
	set, trouble := pass.setting(g.format(r)), pass.trouble(today(), g.format(r))
	class, above := "pause", pass.Name
	if r.Pass == 0 {
		above = r.name() + " · " + pass.Name
	} else if r.Pass%2 == 1 {
		class += " other" // so that one stop does not look like the last
	}
	return g.frame(g.problemOf(r),
		ui.Div(class, ui.Note(above),
			ui.Div("", ui.Text("h2", "", set.order), set.figure(), ui.Note(set.aside)).Attr("id", "pause"),
			ui.Text("p", "strong", r.preparation(g.format(r))).Attr("id", "take")).Attr("role", "alert"),
		ui.When(trouble != "", func() app.UI { return g.otherWrenches(k, r, trouble) }),
		ui.When(trouble == "" || !g.adding.IsOpen, func() app.UI { return g.buttons(k, r) }))
}

// preparation says what to take or to do before a pass, besides setting the tool.
func (r *run) preparation(f unit.Format) string {
	pass, last := r.Passes[r.Pass], r.Passes[max(r.Pass-1, 0)]
	wrench := pass.Wrench.Name()
	if own := pass.inWrenchsUnit(f); own != "" {
		wrench += ": that is " + own
	}
	switch {
	case pass.Angle > 0 && r.Passes[0].Kind == book.SnugTight:
		return "Mark each nut and bolt first. Hold the bolt still."
	case pass.Angle > 0:
		return "Mark each one first."
	case pass.Wrench.ID == "":
		return ""
	case pass.Wrench.ID != last.Wrench.ID && last.usesWrench():
		return "Change to wrench " + wrench
	}
	return "Wrench " + wrench
}

// otherWrenches says what is wrong with the wrench for this pass, and offers those that will do.
func (g *guide) otherWrenches(k *ui.Kit, r *run, trouble string) app.UI {
	f := g.format(r)
	take := func(w book.Wrench) {
		r.swap(w, today())
		g.save(r)
	}
	offers := ui.Each(r.offers(g.session.Book().Wrenches(), today()), func(i int, w book.Wrench) app.UI {
		return k.Button(ui.ID("offer", i), "primary", strings.TrimSuffix("Use "+w.Name()+", "+w.Range(f), ", "),
			func() { take(w) })
	})
	if r.Passes[r.Pass].Kind == flange.Snug {
		offers = append(offers, k.Button("by-hand", "", "Snug with a spanner", func() { take(book.Wrench{}) }))
	}
	form := g.adding.View(k, g.session, f, take)
	return ui.Div("stack offers", ui.Text("p", "verdict caution", "! "+trouble).Attr("id", "wrench-trouble"), form,
		ui.When(form == nil, func() app.UI {
			return ui.Div("actions",
				append(offers, k.Button("add-wrench", "", "Add a wrench", func() { g.adding.Open(k) }))...)
		}))
}
