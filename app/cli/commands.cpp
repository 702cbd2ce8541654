#include "app/cli/command.h"

namespace nacre::cli {

Command infoCommand();
Command convertCommand();
Command sampleCommand();
Command validateCommand();
Command fixCommand();
Command newCommand();
Command productCommand();
Command templatesCommand();
Command aidCommand();
Command signCommand();
Command verifyCommand();
Command encryptCommand();
Command decryptCommand();
Command extractCommand();
Command findCommand();
Command fillCommand();
Command serveCommand();
Command amlCommand();
Command showCommand();
Command reportCommand();
Command labelCommand();
Command dictionaryCommand();
Command catalogueCommand();

QList<Command> allCommands()
{
    return {
        infoCommand(),    convertCommand(),    sampleCommand(),    validateCommand(),
        fixCommand(),     newCommand(),        productCommand(),   templatesCommand(),
        aidCommand(),     signCommand(),       verifyCommand(),    encryptCommand(),
        decryptCommand(), extractCommand(),    findCommand(),      fillCommand(),
        serveCommand(),   amlCommand(),        showCommand(),      reportCommand(),
        labelCommand(),   dictionaryCommand(), catalogueCommand(),
    };
}

} // namespace nacre::cli
