// The rest of a Go project, around the files that the manual prints.
package main

import (
	"html/template"
	"log"
	"net/http"
	"os"
)

func main() {
	page := template.Must(template.ParseFiles("templates/signup.html"))
	http.HandleFunc("/signup/", func(w http.ResponseWriter, r *http.Request) {
		if r.Method == http.MethodPost {
			signup(w, r)
		} else if err := page.Execute(w, nil); err != nil {
			log.Print(err)
		}
	})
	http.HandleFunc("/boom/", func(http.ResponseWriter, *http.Request) { panic("On purpose") })
	log.Fatal(http.ListenAndServe("127.0.0.1:"+os.Args[1], nil))
}
