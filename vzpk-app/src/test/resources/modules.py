"""Remote I/O modules for the tests: one pymodbus server on loopback for each NAME:PORT given.

Standard input sets inputs and registers, as "NAME input|input-register ADDRESS VALUE", with ";" between them.
Standard output tells of the coils that each write changes, as "coils NAME ADDRESS VALUE ADDRESS VALUE...".
"""

import asyncio
import logging
import os
import sys
import threading

from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext
from pymodbus.server.async_io import ModbusTcpServer

SIZE = 1000


class Coils(ModbusSequentialDataBlock):
    def __init__(self, name: str) -> None:
        super().__init__(0, [0] * SIZE)
        self.name = name

    def setValues(self, address: int, values: list[bool]) -> None:
        changes = [
            f"{at} {int(value)}"
            for at, value in enumerate(values, address)
            if bool(self.values[at]) != bool(value)
        ]
        super().setValues(address, values)
        if changes:
            sys.stdout.write(f"coils {self.name} {' '.join(changes)}\n")


def follow(blocks: dict[tuple[str, str], ModbusSequentialDataBlock]) -> None:
    for line in sys.stdin:
        for change in line.split(";"):
            name, space, address, value = change.split()
            blocks[name, space].setValues(int(address), [int(value)])
    os._exit(0)  # The test has gone.


async def main() -> None:
    logging.disable(logging.CRITICAL)
    blocks: dict[tuple[str, str], ModbusSequentialDataBlock] = {}
    tasks = []
    for name, port in (word.split(":") for word in sys.argv[1:]):
        for space in ("input", "input-register"):
            blocks[name, space] = ModbusSequentialDataBlock(0, [0] * SIZE)
        unit = ModbusSlaveContext(
            co=Coils(name), di=blocks[name, "input"], ir=blocks[name, "input-register"], zero_mode=True
        )
        server = ModbusTcpServer(ModbusServerContext(slaves=unit), address=("127.0.0.1", int(port)))
        tasks.append(asyncio.create_task(server.serve_forever()))
    threading.Thread(target=follow, args=(blocks,), daemon=True).start()
    print("ready")
    await asyncio.gather(*tasks)


asyncio.run(main())
