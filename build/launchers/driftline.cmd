@echo off
rem The command line of the installed app. Electron serves as its Node, so nothing else need be installed.
setlocal
set ELECTRON_RUN_AS_NODE=1
rem Electron writes UTF-8 whatever the console's code page, so that is changed and afterwards put back.
rem chcp reads from nul, or it would swallow what is piped to Driftline.
set DRIFTLINE_CODE_PAGE=
for /f "tokens=2 delims=:." %%p in ('%SystemRoot%\System32\chcp.com ^<nul') do set DRIFTLINE_CODE_PAGE=%%p
if defined DRIFTLINE_CODE_PAGE %SystemRoot%\System32\chcp.com 65001 <nul >nul
"%~dp0..\Driftline.exe" "%~dp0..\resources\app.asar\dist\cli.js" %*
set DRIFTLINE_STATUS=%errorlevel%
if defined DRIFTLINE_CODE_PAGE %SystemRoot%\System32\chcp.com %DRIFTLINE_CODE_PAGE% <nul >nul
exit /b %DRIFTLINE_STATUS%
