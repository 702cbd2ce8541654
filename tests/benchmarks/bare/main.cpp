// The yardstick: parses one JSON or XML file into its library's tree, and does nothing else. It
// does not free the tree, since nacre-cli does not either.

#include <nlohmann/json.hpp>
#include <pugixml.hpp>

#include <cstdlib>
#include <filesystem>
#include <fstream>

int main(int argc, char* argv[])
{
    if (argc != 2)
        return 2;
    const std::filesystem::path path = argv[1];
    if (path.extension() == ".xml") {
        pugi::xml_document tree;
        std::_Exit(tree.load_file(path.c_str()) ? 0 : 2);
    }
    std::string text(std::filesystem::file_size(path), '\0');
    std::ifstream(path, std::ios::binary).read(text.data(), std::ssize(text));
    const nlohmann::json tree = nlohmann::json::parse(text);
    std::_Exit(tree.empty() ? 2 : 0);
}
