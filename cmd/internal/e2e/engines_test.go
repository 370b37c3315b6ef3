//go:build unix

package e2e

import (
	"flag"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync/atomic"
	"syscall"
	"testing"
	"time"
)

var engines = flag.Bool("engines", false, "run the smoke test in WebKit and Firefox")

// framable takes away the one header that forbids the smoke test's frame. The
// page's own policy, in its meta tag, stays on.
type framable struct{ http.ResponseWriter }

func (w framable) WriteHeader(status int) {
	w.Header().Del("Content-Security-Policy")
	w.ResponseWriter.WriteHeader(status)
}

func TestOtherEngines(t *testing.T) {
	if !*engines {
		t.Skip("run “make test-engines”")
	}
	miniBrowsers, _ := filepath.Glob("/usr/lib/*/webkit2gtk-4.*/MiniBrowser")
	firefox := "firefox-esr"
	if _, err := exec.LookPath(firefox); err != nil {
		firefox = "firefox"
	}
	for name, command := range map[string][]string{
		"WebKit":  {"xvfb-run", "-a", append(miniBrowsers, "MiniBrowser")[0]},
		"Firefox": {firefox, "--headless", "--no-remote", "--profile", t.TempDir()},
	} {
		t.Run(name, func(t *testing.T) { smoke(t, command) })
	}
}

func smoke(t *testing.T, command []string) {
	h, site := serve(t), must(firstRelease())(t)
	result := make(chan string, 8)
	var offline atomic.Bool
	h.misbehave(func(w http.ResponseWriter, r *http.Request) bool {
		switch {
		case r.URL.Path == "/smoke.html":
			http.ServeFile(w, r, "testdata/smoke.html")
		case r.URL.Path == "/go-offline":
			offline.Store(true)
		case r.URL.Path == "/result":
			text, _ := io.ReadAll(r.Body)
			result <- string(text)
		case offline.Load():
			panic(http.ErrAbortHandler)
		default:
			site.ServeHTTP(framable{w}, r)
		}
		return true
	})

	home := must(os.MkdirTemp("", "snug-engine"))(t)
	browser := exec.Command(command[0], append(command[1:], "http://"+h.addr+"/smoke.html")...)
	browser.Env = append(os.Environ(), "HOME="+home, "XDG_CACHE_HOME="+home, "XDG_DATA_HOME="+home, "LANG=en_US.UTF-8", "LC_ALL=en_US.UTF-8")
	browser.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	if err := browser.Start(); err != nil {
		t.Fatal(err)
	}
	defer func() {
		_ = syscall.Kill(-browser.Process.Pid, syscall.SIGKILL)
		_ = browser.Wait()
		_ = os.RemoveAll(home)
	}()
	select {
	case text := <-result:
		if t.Log(text); !strings.HasPrefix(text, "passed") {
			t.Fail()
		}
	case <-time.After(4 * time.Minute):
		t.Error("the browser never reported")
	}
}
