packages: [app, domain, legacy]
