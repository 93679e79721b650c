@echo off
rem Runs one of Foyer's commands, and waits for it. Without "--", Electron refuses what follows a URL.
"%~dp0..\Foyer.exe" -- %*
