@echo off
rem The command line of the installed app. Electron serves as its Node, so nothing else need be installed.
setlocal
set ELECTRON_RUN_AS_NODE=1
"%~dp0..\Driftline.exe" "%~dp0..\resources\app.asar\dist\cli.js" %*
exit /b %errorlevel%
