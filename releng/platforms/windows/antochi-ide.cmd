@echo off
rem Opens the workbench, with a model if one is dropped on this file.
call "%~dp0antochi.cmd" ide %* || pause
