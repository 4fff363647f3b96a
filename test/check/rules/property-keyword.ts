import type { Table } from './table.ts';

export default [
  {
    route: ['pyqt5', 'pyqt6'],
    valid: ['QSlider(tickPosition=QSlider.TickPosition.NoTicks, value=2)'],
    invalid: [
      [
        'QSlider(tickPosition=2)',
        'error parameter-type QSlider::setTickPosition',
        'QSlider(tickPosition=QSlider.TickPosition(2))',
      ],
    ],
  },
] satisfies Table[];
