// Prints, as JSON, the value of each property of the Thing Description that is named.
const { readFileSync } = require("node:fs");
const { Servient } = require("@node-wot/core");
const { ModbusClientFactory } = require("@node-wot/binding-modbus");

async function main() {
    const description = JSON.parse(readFileSync(process.argv[2], "utf8"));
    const servient = new Servient();
    servient.addClientFactory(new ModbusClientFactory());
    const thing = await (await servient.start()).consume(description);
    const values = {};
    for (const name of Object.keys(description.properties)) {
        values[name] = await (await thing.readProperty(name)).value();
    }
    // The client keeps its connection open.
    process.stdout.write(JSON.stringify(values), () => process.exit(0));
}

main();
