"""The rule workbench in the window: thin panels over `treestudio.workbench`."""
