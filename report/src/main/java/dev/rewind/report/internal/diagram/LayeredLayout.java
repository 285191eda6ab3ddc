package dev.rewind.report.internal.diagram;

import static java.util.Objects.requireNonNull;

import dev.rewind.report.Box;
import dev.rewind.report.Direction;
import dev.rewind.report.Point;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Has ELK place items in layers from left to right, and bend their wires. */
final class LayeredLayout {
    /** Beyond this many items, the search for the best layers and order takes too long. */
    private static final int MANY = 300;
    /** ELK recurses along chains as long as the model. */
    private static final long STACK_BYTES = 256L << 20;

    private record Jack(Item item, Direction side, Point anchor) {}

    private final ElkNode graph = ElkGraphUtil.createGraph();
    private final Map<Item, ElkNode> nodes = new LinkedHashMap<>();
    private final Map<Item, Box> extents = new HashMap<>();
    private final Map<Jack, ElkPort> ports = new HashMap<>();

    private LayeredLayout(Sheet sheet, List<Item> items) {
        graph.setProperty(CoreOptions.ALGORITHM, LayeredOptions.ALGORITHM_ID);
        graph.setProperty(CoreOptions.DIRECTION, org.eclipse.elk.core.options.Direction.RIGHT);
        graph.setProperty(CoreOptions.ASPECT_RATIO, 2.0);
        // Arcs are not ELK's to route, so states get room for the largest label between any two.
        Box label = Box.union(
                sheet.transitions.stream().map(arc -> arc.label().bounds()).toList());
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 24 + Math.ceil(1.3 * label.width()));
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 18 + 6 * Math.ceil(label.height()));
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 10 + 6 * Math.ceil(label.height()));
        graph.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 24 + 4 * Math.ceil(label.height()));
        if (items.size() > MANY) {
            graph.setProperty(LayeredOptions.THOROUGHNESS, 1);
            graph.setProperty(LayeredOptions.LAYERING_STRATEGY, LayeringStrategy.LONGEST_PATH);
        }
    }

    /** Wires that lead to other items are left to the router. */
    static void arrange(Sheet sheet, List<Item> items) {
        if (items.isEmpty()) {
            return;
        }
        LayeredLayout layout = new LayeredLayout(sheet, items);
        items.forEach(layout::add);
        Map<Wire, ElkEdge> edges = new LinkedHashMap<>();
        for (Wire wire : sheet.wires) {
            if (!layout.nodes.containsKey(wire.head.pin().item) || !layout.nodes.containsKey(wire.tail.pin().item)) {
                continue;
            }
            edges.put(
                    wire,
                    ElkGraphUtil.createSimpleEdge(
                            layout.port(wire.head, Direction.EAST), layout.port(wire.tail, Direction.WEST)));
        }
        sheet.transitions.stream()
                .filter(arc -> !arc.from().equals(arc.to()))
                .filter(arc -> layout.nodes.containsKey(arc.from()) && layout.nodes.containsKey(arc.to()))
                .forEach(arc -> ElkGraphUtil.createSimpleEdge(layout.node(arc.from()), layout.node(arc.to())));
        CompletableFuture.runAsync(
                        () -> new RecursiveGraphLayoutEngine().layout(layout.graph, new BasicProgressMonitor()),
                        task -> new Thread(null, task, "rewind-layout", STACK_BYTES).start())
                .join();
        layout.nodes.forEach((item, node) -> item.location =
                rounded(node.getX(), node.getY()).minus(layout.extent(item).corner()));
        edges.forEach((wire, edge) -> wire.bends = edge.getSections().stream()
                .flatMap(section -> section.getBendPoints().stream())
                .map(bend -> rounded(bend.getX(), bend.getY()))
                .toList());
    }

    private static Point rounded(double x, double y) {
        return new Point(Math.round(2 * x) / 2.0, Math.round(2 * y) / 2.0);
    }

    private void add(Item item) {
        Box exact = item.extent();
        Box extent = new Box(
                Math.floor(exact.left()), Math.floor(exact.top()), Math.ceil(exact.right()), Math.ceil(exact.bottom()));
        ElkNode node = ElkGraphUtil.createNode(graph);
        node.setDimensions(extent.width(), extent.height());
        if (item.role != Item.Role.STATE) {
            node.setProperty(CoreOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_POS);
        }
        nodes.put(item, node);
        extents.put(item, extent);
    }

    private ElkNode node(Item item) {
        return requireNonNull(nodes.get(item));
    }

    private Box extent(Item item) {
        return requireNonNull(extents.get(item));
    }

    /** Where a wire's straight start crosses the edge of all that its item takes. */
    private ElkPort port(Wire.End end, Direction ifFree) {
        Pin pin = end.pin();
        Jack wanted = new Jack(pin.item, pin.side == null ? ifFree : pin.side, pin.anchor(end.link()));
        return ports.computeIfAbsent(wanted, jack -> {
            Box extent = extent(jack.item);
            Point edge = extent.middle(jack.side).minus(extent.corner());
            Point anchor = jack.anchor.minus(extent.corner());
            ElkPort port = ElkGraphUtil.createPort(node(jack.item));
            port.setProperty(CoreOptions.PORT_SIDE, PortSide.valueOf(jack.side.name()));
            port.setLocation(
                    jack.side.isHorizontal() ? edge.x() : anchor.x(), jack.side.isHorizontal() ? anchor.y() : edge.y());
            return port;
        });
    }
}
