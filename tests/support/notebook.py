"""Runs the notebook on the standard input on the kernel hylab, and prints it with its outputs."""
import asyncio
import subprocess
import sys

import nbformat
from nbclient import NotebookClient


async def interrupt_after(seconds):
    await asyncio.sleep(seconds)
    await client.km.interrupt_kernel()


def on_cell_execute(cell, cell_index):
    if "interrupt_after" in cell.metadata:
        asyncio.ensure_future(interrupt_after(cell.metadata["interrupt_after"]))


notebook = nbformat.reads(sys.stdin.buffer.read().decode(), as_version=4)
client = NotebookClient(
    notebook,
    kernel_name="hylab",
    timeout=120,
    startup_timeout=180,
    allow_errors=True,
    record_timing=False,
    on_cell_execute=on_cell_execute,
)
client.execute(stdout=subprocess.DEVNULL)
sys.stdout.buffer.write(nbformat.writes(notebook).encode())
