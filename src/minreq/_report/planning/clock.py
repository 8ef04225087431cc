"""The time at which each trip leaves."""

from dataclasses import dataclass

from ..._model import counted

_DAY = 24 * 3600


@dataclass(frozen=True)
class Clock:
    """When trips leave, in seconds: of the day if there is a `ready_by`, else from the start."""

    trips: int
    round_trip: int
    ready_by: int | None

    def moment(self, trip: int) -> int:
        if self.ready_by is None:
            return (trip - 1) * self.round_trip
        return self.ready_by - (self.trips + 1 - trip) * self.round_trip

    def leaves(self, trip: int, with_seconds: bool = True) -> str:
        moment = self.moment(trip)
        if moment >= 0:
            return _time(moment, with_seconds)
        days, seconds = divmod(moment, _DAY)
        time = _time(seconds, with_seconds)
        return counted(
            "{time} ({count:,} day before)", "{time} ({count:,} days before)", -days, time=time
        )


def _time(seconds: int, with_seconds: bool) -> str:
    minutes = f"{seconds // 3600:02}:{seconds // 60 % 60:02}"
    return f"{minutes}:{seconds % 60:02}" if with_seconds else minutes
