package dev.tilewright.formats.ldtk;

import dev.tilewright.formats.json.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A level of a project.
 *
 * @param width in pixels, as is the height
 * @param background its RGB
 * @param layers from the bottom
 */
record Level(String name, int width, int height, Optional<Integer> background, List<Layer> layers) {
    static Level read(Json level, Project project) {
        List<Layer> layers = new ArrayList<>();
        level.need("layerInstances").items().forEach(topFirst -> layers.add(0, new Layer(topFirst, project)));
        return new Level(
                level.need("identifier").text(),
                level.need("pxWid").whole(1, Project.FARTHEST),
                level.need("pxHei").whole(1, Project.FARTHEST),
                level.given("__bgColor").map(Json::color),
                layers);
    }
}
