@echo off
rem Runs an installed Bloomspell.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if exist "%~dp0..\lib\runtime" set "JAVA=%~dp0..\lib\runtime\bin\java"
"%JAVA%" -XX:-UsePerfData %JAVA_OPTS% -jar "%~dp0..\lib\bloomspell-cli.jar" %*
exit /b %ERRORLEVEL%
