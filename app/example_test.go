package app_test

import (
	"fmt"
	"strings"

	"github.com/snug/snug/app"
)

func ExamplePrerender() {
	page := app.Prerender()
	fmt.Println(strings.Contains(page, `value="M12 8.8 zinc"`), strings.Contains(page, "66.0"))
	// Output: true true
}
