import type { Table } from './table.ts';

export default [
  {
    route: ['pyside2', 'pyside6'],
    valid: ['from PySide2 import QtCharts'],
    invalid: [
      [
        'from PySide2.QtCharts import QtCharts\nQtCharts.QChart()',
        'error absent QtCharts',
        'from PySide6 import QtCharts\nQtCharts.QChart()',
      ],
      [
        'from PySide2 import QtCharts\nQtCharts.QtCharts.QChart()',
        'error absent QtCharts',
        'from PySide6 import QtCharts\nQtCharts.QChart()',
      ],
    ],
  },
] satisfies Table[];
