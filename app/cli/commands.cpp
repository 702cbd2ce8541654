#include "app/cli/command.h"

namespace nacre::cli {

Command infoCommand();
Command convertCommand();
Command sampleCommand();
Command validateCommand();
Command fixCommand();
Command migrateCommand();
Command newCommand();
Command productCommand();
Command templatesCommand();
Command aidCommand();
Command attachCommand();
Command signCommand();
Command verifyCommand();
Command encryptCommand();
Command decryptCommand();
Command extractCommand();
Command rulesCommand();
Command findCommand();
Command fillCommand();
Command serveCommand();
Command amlCommand();
Command showCommand();
Command reportCommand();
Command labelCommand();
Command diffCommand();
Command mergeCommand();
Command updateCommand();
Command pullCommand();
Command pushCommand();
Command dictionaryCommand();
Command catalogueCommand();
Command tableCommand();
Command seriesCommand();

QList<Command> allCommands()
{
    QList<Command> commands;
    commands << infoCommand();
    commands << showCommand();
    commands << convertCommand();
    commands << validateCommand();
    commands << fixCommand();
    commands << migrateCommand();
    commands << newCommand();
    commands << productCommand();
    commands << sampleCommand();
    commands << templatesCommand();
    commands << dictionaryCommand();
    commands << catalogueCommand();
    commands << tableCommand();
    commands << seriesCommand();
    commands << fillCommand();
    commands << diffCommand();
    commands << mergeCommand();
    commands << updateCommand();
    commands << pullCommand();
    commands << pushCommand();
    commands << findCommand();
    commands << reportCommand();
    commands << labelCommand();
    commands << attachCommand();
    commands << signCommand();
    commands << verifyCommand();
    commands << encryptCommand();
    commands << decryptCommand();
    commands << extractCommand();
    commands << rulesCommand();
    commands << aidCommand();
    commands << amlCommand();
    commands << serveCommand();
    return commands;
}

} // namespace nacre::cli
