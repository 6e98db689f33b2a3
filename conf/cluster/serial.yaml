# Everything in this process: no start-up time, and easy to debug.
name: serial
