"""From source trees to output: the choice of rule sets, and work shared between processes."""

from treestudio.pipeline.converter import BUNDLED, Converter
from treestudio.pipeline.frames import count_frames
from treestudio.pipeline.workers import available_cores, map_chunks, ordered_map

__all__ = ["BUNDLED", "Converter", "available_cores", "count_frames", "map_chunks", "ordered_map"]
