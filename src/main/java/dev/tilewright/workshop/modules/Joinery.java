package dev.tilewright.workshop.modules;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Voxels;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * What makes a tile with a voxel model a module: how each of its faces joins a neighbour. All of it turns with the module.
 *
 * @param faces one for each of the six {@link Side}s
 * @param material side by side, modules of two materials touch only if a face of either {@link Face#meets meets} the other;
 *     "" for one that suits them all
 * @param turns whether its turned variants are made
 */
public record Joinery(List<Face> faces, String material, boolean turns) {
    /** Turned, with every socket derived from the voxels. */
    public static final Joinery DERIVED =
            new Joinery(Collections.nCopies(Side.SOLID, new Face(Optional.empty(), List.of(), List.of())), "", true);

    /**
     * What one face asks of its neighbour.
     *
     * @param socket empty if it is to be derived from the voxels
     * @param meets the other materials that may stand against it
     * @param excludes the tiles and meta-tiles that may not, whatever allows them
     */
    public record Face(Optional<Socket> socket, List<String> meets, List<String> excludes) {
        public Face {
            meets = List.copyOf(meets);
            excludes = List.copyOf(excludes);
        }
    }

    public Joinery {
        faces = List.copyOf(faces);
    }

    public Face face(int side) {
        return faces.get(side);
    }

    /** The stated socket, or else the one derived from the model. */
    public Socket socket(int side, Voxels model) {
        return face(side).socket().orElseGet(() -> Outlines.socket(model, side));
    }

    /** With the socket that this text {@link Socket#parse means}. */
    public Joinery withSocket(int side, String text) {
        return withSocket(side, Optional.of(Socket.parse(text, side)));
    }

    public Joinery withSocket(int side, Optional<Socket> socket) {
        return with(side, new Face(socket, face(side).meets(), face(side).excludes()));
    }

    public Joinery meeting(int side, List<String> materials) {
        return with(side, new Face(face(side).socket(), materials, face(side).excludes()));
    }

    public Joinery excluding(int side, List<String> names) {
        return with(side, new Face(face(side).socket(), face(side).meets(), names));
    }

    public Joinery madeOf(String other) {
        return new Joinery(faces, other.strip(), turns);
    }

    public Joinery turning(boolean on) {
        return new Joinery(faces, material, on);
    }

    /** With each face's exclusions changed. */
    public Joinery withExclusions(UnaryOperator<List<String>> change) {
        return new Joinery(
                faces.stream()
                        .map(face -> new Face(face.socket(), face.meets(), change.apply(face.excludes())))
                        .toList(),
                material,
                turns);
    }

    /** With every socket stated, as it is for this model. */
    public Joinery stated(Voxels model) {
        Joinery stated = this;
        for (int side = 0; side < Side.SOLID; side++) {
            stated = stated.withSocket(side, Optional.of(socket(side, model)));
        }
        return stated;
    }

    /** After this many quarter turns, counter-clockwise as seen from above. */
    public Joinery turned(int quarters) {
        if (quarters % 4 == 0) {
            return this;
        }
        Joinery turned = this;
        for (int side = 0; side < Side.SOLID; side++) {
            turned = side < Side.FLAT
                    ? turned.with(Side.turned(side, 1), face(side))
                    : turned.withSocket(side, face(side).socket().map(Socket::turned));
        }
        return turned.turned(quarters - 1);
    }

    private Joinery with(int side, Face face) {
        List<Face> changed = new ArrayList<>(faces);
        changed.set(side, face);
        return new Joinery(changed, material, turns);
    }
}
