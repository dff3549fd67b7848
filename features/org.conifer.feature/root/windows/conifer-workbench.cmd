@echo off
rem Starts the workbench; for a double click.
call "%~dp0conifer.cmd" workbench %*
if errorlevel 2 pause
