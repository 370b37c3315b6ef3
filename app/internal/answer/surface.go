package answer

import (
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"

	"github.com/snug/snug/app/internal/ui"
	"github.com/snug/snug/calc"
	"github.com/snug/snug/calc/fastener"
	"github.com/snug/snug/calc/flange"
)

// studSurfaces are those that flange studs mostly have.
var studSurfaces = []fastener.Surface{
	{Lubricant: fastener.Dry}, {Lubricant: fastener.AntiSeize}, {Lubricant: fastener.Moly},
	{Lubricant: fastener.Oiled}, {Finish: fastener.PTFE}, {Finish: fastener.Zinc},
}

// NeedsSurface reports whether a flange's torque rests on an assumed surface, which is asked for before a bolt-up.
func NeedsSurface(p *flange.Plan) bool {
	return p != nil && p.StudStress > 0 && p.Bolt.Readings.AppliedLoad == 0 && p.IsAssumed(calc.FieldSurface)
}

// StartsAtOnce reports whether a bolt-up may start on the answer to the [SurfaceQuestion].
// It may not if that has brought a warning which the user has yet to see.
func StartsAtOnce(before, after calc.Verdict) bool { return before.Worse(after) == before }

// SurfaceQuestionID is the id of the [SurfaceQuestion].
const SurfaceQuestionID = "which-surface"

// SurfaceQuestion asks what is on the studs. elsewhere says how to give a surface that is not offered.
func SurfaceQuestion(k *ui.Kit, elsewhere string, pick func(fastener.Surface)) app.UI {
	return ui.Div("card stack", ui.Text("p", "strong", "What is on the studs?"),
		ui.Note("It changes the torque by up to half. For any other, "+elsewhere+"."),
		ui.Div("fields", ui.Each(studSurfaces, func(i int, surface fastener.Surface) app.UI {
			name := surface.String()
			return k.Button(ui.ID("surface", i), "", strings.ToUpper(name[:1])+name[1:], func() { pick(surface) })
		})...)).Attr("id", SurfaceQuestionID).Attr("tabindex", "-1")
}
