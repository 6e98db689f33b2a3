from robustsim.cli.main import main

raise SystemExit(main())
