// Package e2e tests the built site in a real browser, as a user meets it.
//
// "make test" finds the browser and names it in SNUG_BROWSER. Without one, the
// tests here are skipped.
package e2e
