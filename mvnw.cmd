@echo off
rem Runs Maven on Windows: an installed 3.8 or later when there is one, or else the one in .mvn\wrapper, downloaded once.
setlocal

where mvn.cmd >nul 2>nul || goto wrapper
call mvn.cmd -B --version 2>nul | findstr /r /c:"Apache Maven 3\.[89]\." /c:"Apache Maven 3\.[1-9][0-9]\." /c:"Apache Maven [4-9]\." >nul || goto wrapper
call mvn.cmd %*
exit /b %errorlevel%

:wrapper
for /f "usebackq tokens=1,* delims==" %%a in ("%~dp0.mvn\wrapper\maven-wrapper.properties") do if "%%a"=="distributionUrl" set "url=%%b"
for %%f in ("%url:/=\%") do set "archive=%%~nxf"
set "name=%archive:-bin.tar.gz=%"
if defined MAVEN_USER_HOME (set "dists=%MAVEN_USER_HOME%\wrapper\dists") else set "dists=%USERPROFILE%\.m2\wrapper\dists"
if exist "%dists%\%name%\bin\mvn.cmd" goto run

rem curl and tar are part of Windows 10 and later.
echo Downloading %url% 1>&2
set "work=%dists%\download.%random%"
mkdir "%work%" || exit /b 1
curl -fsSL -o "%work%\maven.tar.gz" "%url%" || goto failed
tar -xzf "%work%\maven.tar.gz" -C "%work%" || goto failed
move "%work%\%name%" "%dists%\%name%" >nul || goto failed
rmdir /s /q "%work%"

:run
call "%dists%\%name%\bin\mvn.cmd" %*
exit /b %errorlevel%

:failed
rmdir /s /q "%work%"
echo Maven could not be downloaded. Install Maven 3.8 or later. 1>&2
exit /b 1
