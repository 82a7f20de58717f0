"""Gold in from other files, and the whole corpus out in other formats."""

from functools import partial

from PySide6.QtWidgets import QWidget

from treestudio.errors import TreeStudioError
from treestudio.gui import dialogs
from treestudio.gui.jobs import Jobs, Progress
from treestudio.gui.selection import Selection
from treestudio.i18n import tr
from treestudio.outputs import FORMATS
from treestudio.workspace import Sentence, Workspace, gold


def gold_filter() -> str:
    return f"{tr('Gold files and projects')} (*.xml *.auto project.toml);;{tr('All files')} (*)"


def import_gold(window: QWidget, workspace: Workspace, selection: Selection, jobs: Jobs) -> None:
    paths, sentences = dialogs.open_files(window, tr("Import gold"), gold_filter()), list(workspace.sentences)

    def work(progress: Progress) -> tuple[gold.Paired, dict[int, Sentence]]:
        paired = gold.pair(sentences, gold.read_gold(paths), progress)
        return paired, gold.with_gold(sentences, paired, lambda: progress(0, 0))

    def done(result: tuple[gold.Paired, dict[int, Sentence]]) -> None:
        paired, changed = result
        now = workspace.sentences
        changed = {at: new for at, new in changed.items() if at < len(now) and now[at] is sentences[at]}
        workspace.replace(changed, tr("Import gold"))
        text = tr("Sentences that gained gold: {count}. Sentences that kept their own: {kept}.")
        kept = {index for index, _ in paired.records} - changed.keys()
        _report(window, selection, text.format(count=len(changed), kept=len(kept)), paired.faults)

    if paths:
        jobs.start("import", tr("Importing gold"), work, done)


def export_all(window: QWidget, workspace: Workspace, selection: Selection, jobs: Jobs) -> None:
    from treestudio.workspace.exporting import export

    if workspace.loading:
        raise TreeStudioError(tr("Nothing can be saved until all sentences have been read."))
    filter = ";;".join(f"{tr(format.title)} (*{format.suffix})" for format in FORMATS.values())
    path = dialogs.save_file(
        window, tr("Export: gold where there is gold, else the output"), "export", filter
    )
    sentences, converter = list(workspace.sentences), workspace.rules.converter
    if path is None:
        return

    def done(faults: list[TreeStudioError]) -> None:
        text = tr("Sentences written to {file}: {count}.")
        _report(window, selection, text.format(file=path.name, count=len(sentences) - len(faults)), faults)

    jobs.start("export", tr("Exporting"), partial(export, workspace.corpus, sentences, converter, path), done)


def _report(window: QWidget, selection: Selection, text: str, faults: list[TreeStudioError]) -> None:
    selection.say(text)
    dialogs.show_left_out(window, text, faults)
