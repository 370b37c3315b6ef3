package browser

// Status is what the page knows of its offline copy and its installation.
type Status struct {
	Build          string
	Offline        string // "ready", "saving" or "unavailable"; "" while unknown
	UpdateWaiting  bool
	CanInstall     bool // the browser has an install prompt to show
	Installed      bool
	IOS            bool
	StorageBlocked bool
}

// CurrentStatus reads the status.
func CurrentStatus() Status {
	b := boot()
	return Status{
		Build: b.get("build").text(), Offline: b.get("offline").text(), UpdateWaiting: b.get("waiting").truthy(),
		CanInstall: b.get("prompt").truthy(), Installed: b.get("installed").truthy(), IOS: b.get("ios").truthy(),
		StorageBlocked: b.get("storageBlocked").truthy(),
	}
}

// OnStatus calls f whenever the status may have changed.
func OnStatus(f func()) { global().on("snugstatus", func(value) { f() }) }

// Install shows the browser's install prompt.
func Install() { boot().call("install") }

// Update switches to the waiting version, and reloads the page.
func Update() { boot().call("update") }
