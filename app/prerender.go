package app

import (
	"html"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/maxence-charriere/go-app/v10/pkg/app"
)

// Prerender returns the first screen as HTML, with the default bolt's answer.
// The same build always gives the same bytes.
func Prerender() string {
	s := new(shell)
	s.OnInit()
	return tidyHTML(app.HTMLString(s))
}

// tidyHTML mends go-app's HTML, which has attributes in map order, quoted for Go
// and bare where they are "true", and white space between all children.
func tidyHTML(markup string) string {
	const attribute = ` ([\w-]+)(?:=("(?:[^"\\]|\\.)*"))?`
	attributes := regexp.MustCompile(attribute)
	markup = regexp.MustCompile(`\n(  )*`).ReplaceAllString(markup, "")
	return regexp.MustCompile(`<\w+(`+attribute+`)+>`).ReplaceAllStringFunc(markup, func(tag string) string {
		var all []string
		for _, m := range attributes.FindAllStringSubmatch(tag, -1) {
			value, err := strconv.Unquote(m[2])
			if err != nil {
				value = "true"
			}
			all = append(all, m[1]+`="`+html.EscapeString(html.UnescapeString(value))+`"`)
		}
		slices.Sort(all)
		name, _, _ := strings.Cut(tag, " ")
		return name + " " + strings.Join(all, " ") + ">"
	})
}
