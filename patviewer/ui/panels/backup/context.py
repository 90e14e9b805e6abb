"""The services and the shared state that the backup commands use."""

from dataclasses import dataclass

from patviewer.services.backup.service import BackupService
from patviewer.ui.framework.commands import Commands
from patviewer.ui.framework.frame import Frame
from patviewer.ui.framework.jobs import Jobs
from patviewer.ui.framework.tasks import Tasks
from patviewer.ui.state.case import OpenCase
from patviewer.ui.state.events import Events


@dataclass(frozen=True)
class BackupContext:
    backup: BackupService
    window: Frame
    events: Events
    commands: Commands
    tasks: Tasks
    jobs: Jobs
    case: OpenCase
