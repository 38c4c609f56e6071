# The rest of a Rails project, around the files that the manual prints.
require "rails"
require "action_controller/railtie"

class Project < Rails::Application
  config.load_defaults Rails::VERSION::STRING.to_f
  config.root = __dir__
  config.eager_load = false
  config.secret_key_base = "only for a test"
  config.logger = Logger.new(nil)
  # The error pages that `rails new` writes.
  config.paths["public"] = File.expand_path("../generators/rails/app/templates/public", Rails::Application.instance_method(:initialize).source_location[0])
end
Project.initialize!

class ApplicationController < ActionController::Base
  layout "application"

  def page = render("signups/new")
  def boom = raise("On purpose")
end

Project.routes.draw do
  get "signup", to: "application#page"
  post "signup", to: "signups#create"
  get "boom", to: "application#boom"
end

run Project
